(property string-map value "The mapper's characters and strings follow one another."
  ((lambda (c) (if (char=? c char) delimiter c)) s))
(property string-map several-strings "The mapper gets a character of each string, until the shortest ends."
  ((lambda row (list->string row)) s s2 more))
(property string-for-each value "It visits the strings from the left, until the shortest ends."
  ((lambda row (set! seen (cons row seen))) s more))
(property string-map-index value "The mapper's answers for the indexes of the range follow one another."
  ((lambda (i) (if (= 2 (modulo i 5)) delimiter (integer->char (+ (modulo i 50000) 65)))) s / start end))

(must string-map mixed-results "The mapper may give a character or a string of any length."
  (string-map (lambda (key left right) (if (char=? key #\<) left (if (char=? key #\>) (string right right) "")))
              "<>-<<" "abcd" "w😀yz!") => "a😀😀d")
(must string-map-index indexes-in-whole "The indexes are those of the whole string."
  (string-map-index (lambda (i) (integer->char (+ i 48))) "a😀cde" 2 4) => "23")
(strict (string-map string-map-index) refuses-a-number "The mapper may not return a number."
  (PROC (lambda (any) 1) "a") => error)

; The order is free, so the calls are only counted and their arguments added up.
(effect string-map calls-once "The mapper is called once for each character."
  ((lambda (c) (set! calls (+ calls 1)) (set! sum (modulo (+ sum (char->integer c)) 1000003))
     (if (< calls 3) #\a (if (< calls 5) #\λ #\😀)))
   s)
  (let ((calls 0) (sum 0)) CALL (list calls sum)))
(effect string-map-index calls-once "The mapper is called once for each index of the range."
  ((lambda (i) (set! calls (+ calls 1)) (set! sum (modulo (+ sum i) 1000003))
     (if (< calls 3) #\a (if (< calls 5) #\λ #\😀)))
   s / start end)
  (let ((calls 0) (sum 0)) CALL (list calls sum)))
