(property (string-upcase string-downcase string-titlecase) value
  "The result is the range alone, with each character mapped to one." (s / start end))
(property (string-upcase! string-downcase! string-titlecase!) value
  "Each character of the range is mapped to one, and the rest stays." (m / start end) (begin CALL m))
(property string-reverse value "The result is the range alone, backwards." (s / start end))
(property string-reverse! value "The range is reversed, and the rest stays." (m / start end) (begin CALL m))
(property string-map value "The result is the range alone, mapped."
  ((lambda (c) (if (char=? c char) char2 c)) s / start end))
(property string-map! value "The range is mapped, and the rest stays."
  ((lambda (c) (if (char=? c char) char2 c)) m / start end) (begin CALL m))
(property string-for-each value "It visits the characters of the range in order."
  ((lambda (c) (set! seen (cons c seen))) s / start end))

(must string-upcase one-to-one "The length never changes, and no language's rules apply."
  (string-upcase "maß iÿ𐐨") => "MAß IŸ𐐀")
(must string-downcase no-context "A sigma has one small form, wherever it stands."
  (string-downcase "ΟΣ I") => "οσ i")
(must string-titlecase after-uncased "A word starts after any character that has no case."
  (string-titlecase "++keep cALM. go on.") => "++Keep Calm. Go On."
  (string-titlecase "4x isn't 中a") => "4X Isn'T 中A")
(must string-titlecase title-not-upper "It maps to title case, and counts any cased character as part of a word."
  (string-titlecase "ǆa ⓐB") => "ǅa Ⓐb")
(must string-titlecase ignores-before-start "The character before the range has no effect."
  (string-titlecase "slate grey" 1) => "Late Grey")
(must string-reverse by-code-point "It reverses code points, so an accent moves before its letter."
  (string-reverse "e\x301;😀") => "😀\x301;e")
(must string-reverse! rotates "Three reversals rotate a string in place."
  (let ((line (string-copy "ab😀λe")))
    (string-reverse! line 0 2)
    (string-reverse! line 2)
    (string-reverse! line)
    line) => "😀λeab")
(strict string-map refuses-a-string "The mapper may return nothing but a character."
  (string-map (lambda (c) "ab") "a") => error)

; The order is free, so the calls are only counted and their arguments added up. A wider character must not start it afresh.
(effect (string-map string-map!) calls-once "The mapper is called once for each character of the range."
  ((lambda (c) (set! calls (+ calls 1)) (set! sum (modulo (+ sum (char->integer c)) 1000003))
     (if (< calls 3) #\a (if (< calls 5) #\λ #\😀)))
   m / start end)
  (let ((calls 0) (sum 0)) CALL (list calls sum)))

(effect (string-unfold string-unfold-right) tests-then-steps "Each seed is tested before its successor is asked for."
  ((lambda (rest) (set! seen (cons 'test seen)) (null? rest))
   car (lambda (rest) (set! seen (cons 'step seen)) (cdr rest)) chars))
