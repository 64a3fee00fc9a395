(property (string-index string-skip) value "It gives the position of the first deciding character, or the end."
  (s criterion / start end) (string-cursor->index s CALL))
(property (string-index-right string-skip-right) value
  "It gives the position after the last deciding character, or the start."
  (s criterion / start end) (string-cursor->index s CALL))
(property (string-contains string-contains-right) value
  "It gives the position of the match nearest that end of the range, or #f."
  (s pattern / start end start2 end2) (let ((found CALL)) (and found (string-cursor->index s found))))
(property (string-index string-index-right string-skip string-skip-right) gives-a-cursor
  "The result is a cursor even when the bounds are indexes." (s criterion / start end) (string-cursor? CALL))
(property (string-contains string-contains-right) gives-a-cursor
  "A match is a cursor even when the bounds are indexes." (s pattern / start end) (string-cursor? CALL))
(property string-reverse value "The result is the range alone, backwards." (s / start end))

(must string-index no-match "Without a match it gives the end of the range, not #f."
  (let ((word "abcx")) (string-cursor->index word (string-index word (lambda (c) (char=? c #\x)) 1 3))) => 3)
(must string-index-right after-the-match "It gives the position after the match, or else the start of the range."
  (let ((word "x😀xa") (x? (lambda (c) (char=? c #\x))))
    (list (string-cursor->index word (string-index-right word x?))
          (string-cursor->index word (string-index-right word x? 1 2)))) => (3 1))
(must string-skip starts-a-range "Its result can start a range of the same string."
  (let ((line "  λ x"))
    (substring/cursors line (string-skip line (lambda (c) (char=? c #\space))) (string-cursor-end line))) => "λ x")
(must string-contains position-in-whole "The position is in the whole string, and no match is #f."
  (let ((line "oo😀 a look"))
    (list (string-cursor->index line (string-contains line "oo" 1 10)) (string-contains line "oo" 1 8))) => (7 #f))
(must string-contains empty-pattern "An empty pattern matches at the start of the range."
  (let ((word "abcd")) (string-cursor->index word (string-contains word "" 1 3))) => 1)
(must string-contains-right empty-pattern "An empty pattern matches at the end of the range."
  (let ((word "abcd")) (string-cursor->index word (string-contains-right word "" 1 3))) => 3)
(must string-reverse by-code-point "It reverses code points, so an accent moves before its letter."
  (string-reverse "e\x301;😀") => "😀\x301;e"
  (string-reverse "no stop!" 3 7) => "pots")
(must (string-contains string-contains-right) across-chunks
  "A match is found where it lies across a power of two, as the edge of a chunk would."
  (map (lambda (at) (let* ((line (string-pad "abc-" (+ at 4))) (found (PROC line "abc")))
                      (and found (string-cursor->index line found))))
       '(7 15 31 63 127 255 511 1023 2047 4095)) => (7 15 31 63 127 255 511 1023 2047 4095))
(must (string-contains string-contains-right) across-blocks "A match is found where it lies across the edge of a long block, counted from either end."
  (map (lambda (line) (let ((found (PROC line "abc"))) (and found (string-cursor->index line found))))
       (list (string-pad "abc-" 8195) (string-pad "abc-" 65539) (string-pad-right "-abc" 4099) (string-pad-right "-abc" 65539)))
  => (8191 65535 1 1))
