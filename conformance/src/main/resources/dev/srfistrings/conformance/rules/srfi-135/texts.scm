(property textual? value "Every text and every string is a textual." (s))
(property make-text value "It repeats the character." (size char))
(property textual->text value "The text has the same characters." (s))
(property (textual->string textual-copy) value "The result holds the characters of the range." (s / start end))
(property string->text value "The text holds the characters of the range." (m / start end))
(property text-length value "It counts characters." (txt))
(property text-ref value "It gives the character at the index." (txt index))
(property subtext value "The result holds the characters of the range." (txt start end))

(must text? not-a-string "No value is both a text and a string."
  (list (text? "a") (string? (text #\a))) => (#f #f))
(must textual? other-values "A character, a symbol and a list are not textuals."
  (map textual? '(#\a a (#\a))) => (#f #f #f))
(must textual->text text-is-itself "A text is returned as it is."
  (let ((given (text #\a))) (eqv? given (textual->text given))) => #t)
(must textual->text signals "Anything but a text or a string signals an error."
  (textual->text #\a) => error
  (textual->text '(#\a)) => error)
(must textual-copy new-object "A copy that is not empty is a new object."
  (let ((given (text #\a))) (eqv? given (textual-copy given))) => #f)
(should subtext whole-is-itself "The whole range of a text is that text."
  (let ((whole (text #\a #\λ))) (eqv? whole (subtext whole 0 2))) => #t)
(must textual-downcase final-sigma "A sigma that ends a word becomes the final form, and a lone one does not."
  (textual-downcase "ΣΟΦΟΣ Σ ΟΣ.") => "σοφος σ ος.")

(strict text-length refuses-a-string "A string is not a text." (text-length "a") => error)
(strict text-ref refuses-a-string "A string is not a text." (text-ref "a" 0) => error)
(strict subtext refuses-a-string "A string is not a text." (subtext "a" 0 1) => error)
(strict (utf16->text utf16be->text utf16le->text) refuses-odd-start "The start must be even."
  (PROC #u8(0 97 97 0) 1 3) => error)
