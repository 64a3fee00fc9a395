(property (string-compare string-compare-ci) value "The procedure for the order gets the index of the mismatch."
  (s s2 (lambda (i) (list 'less i)) (lambda (i) (list 'equal i)) (lambda (i) (list 'greater i))
   / start end start2 end2))
; Any true value will do.
(property (string= string<> string< string> string<= string>=) value "The ranges compare by code point."
  (s s2 / start end start2 end2) (and CALL #t))
(property (string-ci= string-ci<> string-ci< string-ci> string-ci<= string-ci>=) value
  "The ranges compare by code point, with each character folded." (s s2 / start end start2 end2) (and CALL #t))
(property (string-prefix-length-ci string-suffix-length-ci) value
  "It counts what the two ranges share at that end, ignoring case." (s s2 / start end start2 end2))
(property (string-prefix-ci? string-suffix-ci?) value
  "It says whether the first range stands at that end of the second, ignoring case." (s s2 / start end start2 end2))
(property string-contains-ci value "It gives the index of the first match within the range, ignoring case."
  (s pattern / start end start2 end2))

(law (string-hash string-hash-ci) by-characters "Equal strings hash alike, however they were made."
  (s / bound start end) (let* ((hash CALL) (s (list->string (string->list s)))) (= hash CALL)))
(law (string-hash string-hash-ci) within-bound "The hash is that of the range alone, and is below the bound."
  (s bound start end)
  (or (= bound 0)
      (let ((hash CALL)) (and (< -1 hash) (< hash bound) (= hash (PROC (substring s start end) bound))))))
(law string-hash-ci ignores-case "Strings that are equal but for case hash alike." (s / bound)
  (let ((folded (string-downcase (string-upcase s))))
    (or (not (string-ci= s folded)) (= CALL (let ((s folded)) CALL)))))

(must string-compare index-in-first "The index is into the whole first string, and is its end when the ranges are equal."
  (string-compare "a 😀 dog" "--dot" values values values 4 7 2 5) => 6
  (string-compare "xxabxx" "ab" list values list 2 4) => 4)
(must (string-compare string-compare-ci) passes-values-on "All the values of the chosen procedure are returned."
  (call-with-values (lambda () (PROC "ab" "ac" (lambda (i) (values i 'less)) list list)) list) => (1 less))
(must string< code-point-order "The order is that of code points, not UTF-16 units, and a prefix comes first."
  (and (string< "\xff5e;" "😀") #t) => #t
  (and (string< "ab" "abc") #t) => #t
  (string< "a" "Z") => #f)
(must string-ci= one-to-one "Each character folds to one, by way of its upper case."
  (string-ci= "ß" "ss") => #f
  (and (string-ci= "ςſµ" "σsμ") #t) => #t)
(must string-ci< folds-to-lower "Folding is to lower case, so an underscore comes before any letter."
  (and (string-ci< "_" "A") #t) => #t)
; The default range is the implementation's, and may hold negative numbers.
(must (string-hash string-hash-ci) zero-bound "A bound of 0 stands for the default."
  (= (PROC "aλ" 0) (PROC "aλ" 0)) => #t)
(must string-hash-ci final-sigma "The final and the ordinary sigma hash alike."
  (= (string-hash-ci "ος") (string-hash-ci "οσ")) => #t)

(effect (string-compare string-compare-ci) calls-one "Just one of the three procedures is called, and once."
  (s s2 (lambda (i) (set! seen (cons 'less seen))) (lambda (i) (set! seen (cons 'equal seen)))
   (lambda (i) (set! seen (cons 'greater seen))) / start end start2 end2))
(must string-contains-ci across-blocks "A match is found where it lies across the edge of a long block, counted from either end."
  (map (lambda (line) (string-contains-ci line "ABC"))
       (list (string-pad "abc-" 8195) (string-pad "abc-" 65539) (string-pad-right "-abc" 4099) (string-pad-right "-abc" 65539)))
  => (8191 65535 1 1))
(must string-contains-ci across-chunks "A match is found where it lies across a power of two, as the edge of a chunk would."
  (map (lambda (at) (string-contains-ci (string-pad "abc-" (+ at 4)) "ABC")) '(7 15 31 63 127 255 511 1023 2047 4095))
  => (7 15 31 63 127 255 511 1023 2047 4095))
