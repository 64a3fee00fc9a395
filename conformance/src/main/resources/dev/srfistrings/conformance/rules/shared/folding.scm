(property (string-fold string-fold-right) value "The step sees each character of the range, from that end."
  (cons '() s / start end))
(property string-count value "It counts the characters of the range that meet the criterion." (s criterion / start end))
(property (string-filter string-remove) value "The characters of the range are kept or dropped by the criterion."
  (criterion s / start end))

(must string-fold character-first "The step takes the character and then the accumulated value, from the left."
  (string-fold cons '(end) "a😀c") => (#\c #\😀 #\a end)
  (string-fold (lambda (c total) (if (char=? c #\n) (+ total 1) total)) 0 "banana") => 2)
(must string-fold-right makes-a-list "With cons it gives the characters in order."
  (string-fold-right cons '() "a😀cd" 1 3) => (#\😀 #\c))
(must (string-fold string-fold-right) false-is-a-value "The accumulated value may be #f."
  (PROC (lambda (c odd) (not odd)) #f "abcd") => #f
  (PROC (lambda (c odd) (not odd)) #f "abc") => #t)
(must string-filter criterion-first "The criterion comes first, and nothing outside the range is kept."
  (string-filter (lambda (c) (char<? #\a c)) "zaλa😀z" 1 5) => "λ😀")
(must string-remove criterion-first "The criterion comes first, and nothing outside the range is kept."
  (string-remove (lambda (c) (char=? c #\a)) "zaλa😀z" 1 5) => "λ😀")
(strict string-count refuses-wrong-types "The string comes before the criterion."
  (string-count (lambda (c) #t) "abc") => error)

(effect (string-fold string-fold-right) steps-once "The step is called once for each character, from that end."
  ((lambda (c so-far) (set! seen (cons c seen)) so-far) 0 s / start end))
