(property string-null? value "It is true of the empty string alone." (s))
(property (string-any string-every) value "It tells whether some, or all, of the characters match." (criterion s)
  (if CALL #t #f))
(property string-join value "It puts the separator, if there is one, between the strings." (strings / delimiter))
(property string-split value "It gives the pieces between the characters that match." (blanks / criterion limit))
(property (string-trim-left string-trim-right string-trim) value
  "It drops the characters that match, by default spaces, from its end or ends." (blanks / criterion))
(property (string-prefix? string-suffix?) value "It tells whether the first string is an affix of the second." (s2 s))
(property (string-fold string-fold-right) value "It folds every character, from its own end." (cons '() s))
(property string-fold two-strings "It folds two strings in step, until the shorter ends."
  ((lambda (c d so-far) (cons (list c d) so-far)) '() s s2))
(property string-map value "It gives what the procedure makes of each character."
  ((lambda (c) (if (char<? c char) char2 c)) s))
(property string-for-each value "It visits each character, in order." ((lambda (c) (set! seen (cons c seen))) s))
(property string-count value "It counts the characters that match." (s criterion))
(property (string-downcase-ascii string-upcase-ascii) value "It changes the case of the 26 ASCII letters." (s))

(must string-null? blank "A space is a character." (list (string-null? "") (string-null? " ")) => (#t #f))
(must string-any empty "It is false of an empty string." (string-any (lambda (c) #t) "") => #f)
(must string-any witness "It gives the predicate's value, or just #t."
  (string-any (lambda (c) (and (char<? #\a c) c)) "a😀b") => (one-of #\😀 #t))
(must string-every empty "It is true of an empty string." (not (string-every (lambda (c) #f) "")) => #f)
(must string-join no-separator "By default nothing stands between the strings."
  (string-join '("a" "" "😀")) => "a😀"
  (string-join '() ",") => "")
(must string-split empty-pieces "Neighbouring separators give empty pieces, but an empty string gives none."
  (string-split " a  b\tc ") => ("" "a" "" "b\tc" "")
  (string-split "") => ())
(must string-split limit-counts-pieces "The limit counts pieces, not cuts."
  (string-split "a b c" #\space 2) => ("a" "b c")
  (string-split "a b c" #\space 1) => ("a b c"))
(must string-trim spaces-only "It trims both ends, and by default leaves tabs." (string-trim "  \ta b  ") => "\ta b")
(must string-trim-left one-end "It trims the left end alone." (string-trim-left "😀a😀" #\😀) => "a😀")
(must string-trim-right one-end "It trims the right end alone." (string-trim-right "😀a😀" #\😀) => "😀a")
(must string-prefix? affix-first "The prefix is the first argument."
  (list (string-prefix? "😀" "😀a") (string-prefix? "😀a" "😀")) => (#t #f))
(must string-suffix? affix-first "The suffix is the first argument."
  (list (string-suffix? "😀" "a😀") (string-suffix? "a😀" "😀")) => (#t #f))
(must string-fold several-strings "The accumulator comes after one character of each string."
  (string-fold list 0 "ab" "😀λx" "12") => (#\b #\λ #\2 (#\a #\😀 #\1 0)))
(must string-fold-right from-the-right "With cons it lists the characters in order."
  (string-fold-right cons '() "a😀") => (#\a #\😀))
(must string-map changes-width "A character may become a wider or a narrower one."
  (string-map (lambda (c) (if (char=? c #\a) #\😀 #\a)) "a😀") => "😀a")
(must string-for-each whole-characters "An emoji is one visit."
  (let ((visits 0)) (string-for-each (lambda (c) (set! visits (+ visits 1))) "a😀") visits) => 2)
(must string-count criteria "The criterion may be a character or a char-set."
  (list (string-count "a😀a" #\a) (string-count "a😀ab" (char-set #\a #\😀))) => (2 3))
(must string-downcase-ascii ascii-only "Other letters, and the neighbours of A to Z, stay."
  (string-downcase-ascii "@AZ[ÉΣ") => "@az[ÉΣ")
(must string-upcase-ascii ascii-only "Other letters, and the neighbours of a to z, stay."
  (string-upcase-ascii "`az{éß") => "`AZ{éß")

(effect (string-fold string-fold-right) steps-once "The step is called once for each character, from its own end."
  ((lambda (c so-far) (set! seen (cons c seen)) so-far) 0 s))
(effect string-map calls-once "The procedure is called once for each character."
  ((lambda (c) (set! calls (+ calls 1)) c) s) (let ((calls 0)) CALL calls))
(property string-fold many-strings "It folds any number of strings in step."
  ((lambda all (cons (cdr (reverse all)) (car (reverse all)))) '() s s2 more))
