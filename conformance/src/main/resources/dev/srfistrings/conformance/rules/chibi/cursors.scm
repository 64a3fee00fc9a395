; The page has no way from a cursor to an index. This one gives -1 before the start, and passes #f on.
(define INDEX
  (lambda (whole here)
    (and here
         (if (string-cursor<? here (string-cursor-start whole))
             -1
             (string-length (substring-cursor whole (string-cursor-start whole) here))))))

(property substring-cursor value "It gives the characters between the cursors." (s start / end))
(property string-cursor-ref value "It gives the character at the cursor." (s index))
(property string-cursor-start value "It gives the cursor of the first position." (s) (substring-cursor s CALL))
(property string-cursor-end value "It gives the cursor after the last character." (s) (INDEX s CALL))
(property (string-cursor-next string-cursor-prev) value "It moves by one character." (s cursor) (INDEX s CALL))
(property (string-cursor<? string-cursor>? string-cursor=? string-cursor<=? string-cursor>=?) value
  "Cursors are ordered as their positions are." (cursor1 cursor2))
(property (string-find string-skip) value "It gives the cursor of the first deciding character, or the end."
  (s criterion / start end) (INDEX s CALL))
(property (string-find-right string-skip-right) value
  "It gives the cursor after the last deciding character, or the start." (s criterion / start end) (INDEX s CALL))
(property string-find? value "It tells whether a character of the range matches." (s criterion / start end))
(property string-contains value "It gives the cursor of the first match, or #f." (s pattern) (INDEX s CALL))
(property make-string-searcher value "Its result searches a string for the needle." (pattern) (INDEX s (CALL s)))
(property (string-mismatch string-mismatch-right) value "It gives a cursor into each string, where they differ."
  (s2 s) (call-with-values (lambda () CALL) (lambda (first second) (list (INDEX s2 first) (INDEX s second)))))

(must substring-cursor to-the-end "Without a second cursor it runs to the end."
  (let ((word "😀λx")) (substring-cursor word (string-cursor-next word (string-cursor-start word)))) => "λx")
(must (string-cursor-ref string-cursor-end) last-character "One step back from the end is the last character."
  (let ((word "a😀")) (string-cursor-ref word (string-cursor-prev word (string-cursor-end word)))) => #\😀)
(must string-cursor-start empty "In an empty string the start is the end."
  (let ((word "")) (string-cursor=? (string-cursor-start word) (string-cursor-end word))) => #t)
(must (string-cursor-prev string-cursor-next) before-the-start
  "A step back from the start gives a cursor, not #f, and a step forward undoes it."
  (let* ((word "😀a") (before (string-cursor-prev word (string-cursor-start word))))
    (list (not before) (INDEX word before) (string-cursor-ref word (string-cursor-next word before))))
  => (#f -1 #\😀))
; Compares the position before the start with the start, with itself, and the other way round.
(define AROUND
  (lambda (compare)
    (let* ((word "a") (first (string-cursor-start word)) (before (string-cursor-prev word first)))
      (list (compare before first) (compare before before) (compare first before)))))
(must string-cursor<? before-the-start "The position before the start comes first."
  (AROUND string-cursor<?) => (#t #f #f))
(must string-cursor>? before-the-start "The position before the start comes first."
  (AROUND string-cursor>?) => (#f #f #t))
(must string-cursor=? before-the-start "The position before the start equals only itself."
  (AROUND string-cursor=?) => (#f #t #f))
(must string-cursor<=? before-the-start "The position before the start comes first."
  (AROUND string-cursor<=?) => (#t #t #f))
(must string-cursor>=? before-the-start "The position before the start comes first."
  (AROUND string-cursor>=?) => (#f #t #t))

(must string-find no-match "Without a match it gives the end of the range, not that of the string."
  (let ((word "a😀x"))
    (INDEX word (string-find word #\x (string-cursor-start word) (string-cursor-prev word (string-cursor-end word)))))
  => 2)
(must string-find? boolean "It gives a boolean, not a cursor."
  (list (string-find? "a😀" #\😀) (string-find? "a😀" #\b)) => (#t #f))
(must string-find-right after-the-match "It gives the cursor after the match, or else the start."
  (let ((word "x😀xa")) (list (INDEX word (string-find-right word #\x)) (INDEX word (string-find-right word #\z))))
  => (3 0))
(must string-skip inverts "It finds the first character that does not match."
  (let ((word "😀😀a")) (INDEX word (string-skip word #\😀))) => 2)
(must string-skip-right inverts "It gives the cursor after the last character that does not match."
  (let ((word "ab😀😀")) (INDEX word (string-skip-right word #\😀))) => 2)
(must string-contains at-the-start "A match at the start is a true value, and no match is #f."
  (let ((word "😀ab")) (list (INDEX word (string-contains word "😀a")) (string-contains word "ba"))) => (0 #f))
(must make-string-searcher reusable "One searcher serves many strings."
  (let ((search (make-string-searcher "λx")))
    (map (lambda (word) (INDEX word (search word))) '("😀λx" "λ" "λx"))) => (1 #f 0))
(must string-mismatch after-the-prefix "Both cursors stand after the common prefix."
  (let ((affix "😀ab") (word "😀ac"))
    (call-with-values (lambda () (string-mismatch affix word))
      (lambda (first second) (list (string-cursor-ref affix first) (string-cursor-ref word second))))) => (#\b #\c))
(must string-mismatch-right runs-out "It points at the characters that differ, or before a string that runs out."
  (let ((affix "bc") (word "abc"))
    (call-with-values (lambda () (string-mismatch-right affix word))
      (lambda (first second) (list (INDEX affix first) (INDEX word second))))) => (-1 0))
