; For SRFI 135 and 140.

(property (string-unfold string-unfold-right) value "The base, the mapped seeds and the final piece are assembled."
  (null? car cdr (list s pieces) / piece (lambda (seed) piece2)))
(property (string-unfold string-unfold-right) characters "A long run of characters follows a long base."
  (null? car cdr chars s2))
(property list->string value "The result holds the range of the list." (chars / start end))
(property vector->string value "The result holds the range of the vector." (char-vector / start end))
(property istring? value "It tells an immutable string from a mutable one." (s))

(must istring? other-values "A mutable string, a character and a list are not immutable strings."
  (map istring? (list (string-copy "a") #\a '(#\a) (string #\a))) => (#f #f #f #t))
(must string-unfold mixed-pieces "The mapper, the base and make-final may each give a character or a string."
  (string-unfold null? car cdr (list #\a "bc" (string #\😀)) #\[ (lambda (seed) #\])) => "[abc😀]")
(must string-unfold-right keeps-pieces-whole "A string from the mapper is prepended as it stands."
  (string-unfold-right null? car cdr '("12" #\- "λ😀") #\. (lambda (seed) "go ")) => "go λ😀-12.")
(should substring whole-is-itself "The whole range of an immutable string is that string."
  (let ((whole (string #\a #\λ))) (eqv? whole (substring whole 0 2))) => #t)

(property string-contains-right value "It gives the index of the last match that lies within the range, or #f."
  (s pattern / start end start2 end2))
(must string-contains empty-range "An empty pattern matches even in an empty range."
  (string-contains "abc" "" 2 2) => 2)
(must string-contains-right last-match "It gives where the last match starts, even if that overlaps an earlier one."
  (string-contains-right "😀aaa" "aa") => 2)
(must string-contains-right empty-pattern "An empty pattern matches at the end of the range."
  (string-contains-right "abcd" "" 1 3) => 3)
(must string-contains-right across-chunks
  "A match is found where it lies across a power of two, as the edge of a chunk would."
  (map (lambda (at) (string-contains-right (string-pad "abc-" (+ at 4)) "abc")) '(7 15 31 63 127 255 511 1023 2047 4095))
  => (7 15 31 63 127 255 511 1023 2047 4095))
(must string-contains-right across-blocks "A match is found where it lies across the edge of a long block, counted from either end."
  (map (lambda (line) (string-contains-right line "abc"))
       (list (string-pad "abc-" 8195) (string-pad "abc-" 65539) (string-pad-right "-abc" 4099) (string-pad-right "-abc" 65539)))
  => (8191 65535 1 1))
