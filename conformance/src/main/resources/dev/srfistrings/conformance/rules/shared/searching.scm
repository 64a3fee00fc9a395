; For the libraries whose positions are indexes, and whose predicates may be watched.

(property (string-index string-index-right string-skip string-skip-right) value
  "It gives the index of the deciding character nearest that end of the range, or #f." (s criterion / start end))
(property string-contains value "It gives the index of the first match that lies within the range, or #f."
  (s pattern / start end start2 end2))
(property string-append value "The strings follow one another." (/ s s2 s3 parts))
(property string-length value "It counts characters." (s))
(property string-ref value "It gives the character at the index." (s index))
(property string value "The arguments are the characters." (letters))
(property string-for-each-index value "It visits the indexes of the range in increasing order."
  ((lambda (i) (set! seen (cons i seen))) s / start end))
(property (string-every string-any) stops-early "The predicate is called from the left, up to the deciding character."
  ((lambda (c) (set! seen (cons c seen)) (char<? c char)) s / start end))

(must (string-index string-index-right) half-open "The range includes its start and not its end."
  (PROC "😀xax" (lambda (c) (char=? c #\x)) 1 3) => 1
  (PROC "😀xax" (lambda (c) (char=? c #\x)) 2 3) => #f)
(must string-skip first-other "It finds the first character that fails the criterion, or gives #f."
  (string-skip "  λ " (lambda (c) (char=? c #\space))) => 2
  (string-skip "  " (lambda (c) (char=? c #\space))) => #f)
(must string-skip-right last-other "It gives the index of the character itself, not the one after."
  (string-skip-right "λ😀  " (lambda (c) (char=? c #\space))) => 1)
(must string-contains index-in-whole "The index counts from the string's start, and the match ends within the range."
  (string-contains "oo😀 a look" "oo" 1 10) => 7
  (string-contains "oo😀 a look" "oo" 1 8) => #f)
(must string-contains empty-pattern "An empty pattern matches at the start of the range."
  (string-contains "abc" "" 1) => 1)
(must string-for-each-index indexes-in-whole "The indexes are those of the whole string."
  (let ((word "a😀cd") (found '()))
    (string-for-each-index (lambda (i) (set! found (cons (string-ref word i) found))) word 1 3)
    found) => (#\c #\😀))
(should string-append many-appends "Thousands of appends of one character leave a string that can be read."
  (do ((n 0 (+ n 1))
       (grown "λ" (if (= 0 (modulo n 2)) (string-append grown "z") (string-append "a" grown))))
      ((= n 20000) (list (string-length grown) (string-ref grown 10000)))) => (20001 #\λ))
(must string-contains across-chunks "A match is found where it lies across a power of two, as the edge of a chunk would."
  (map (lambda (at) (string-contains (string-pad "abc-" (+ at 4)) "abc")) '(7 15 31 63 127 255 511 1023 2047 4095))
  => (7 15 31 63 127 255 511 1023 2047 4095))
(must string-contains across-blocks "A match is found where it lies across the edge of a long block, counted from either end."
  (map (lambda (line) (string-contains line "abc"))
       (list (string-pad "abc-" 8195) (string-pad "abc-" 65539) (string-pad-right "-abc" 4099) (string-pad-right "-abc" 65539)))
  => (8191 65535 1 1))
