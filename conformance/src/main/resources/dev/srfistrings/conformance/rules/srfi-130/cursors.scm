; Cursors may be the indexes themselves, so a check looks at one only through other procedures.

(property string-cursor? value "Every cursor is one." ((string-index->cursor s cursor1)))
(property (string-cursor-start string-cursor-end) value "It gives the cursor of that end." (s)
  (list (string-cursor? CALL) (string-cursor->index s CALL)))
(property (string-cursor-next string-cursor-prev) value "It moves by one character." (s cursor)
  (string-cursor->index s CALL))
(property (string-cursor-forward string-cursor-back) value "It moves by so many characters." (s cursor count)
  (string-cursor->index s CALL))
(property (string-cursor=? string-cursor<? string-cursor>? string-cursor<=? string-cursor>=?) value
  "Two cursors, or two indexes, compare as their positions do." (cursor1 cursor2))
(property string-cursor-diff value "It counts the characters between the positions." (s start end))
(property string-cursor->index value "It gives the index of a cursor, and an index unchanged." (s cursor))
(property string-index->cursor value "It gives the cursor of an index, and a cursor unchanged." (s cursor)
  (list (string-cursor? CALL) (string-cursor-diff s (string-cursor-start s) CALL)))
(property string-ref/cursor value "It gives the character at the cursor or index." (s index))
(property string-copy/cursors value "The copy holds the characters of the range." (s / start end))
(property string-for-each-cursor value "It visits the cursors of the range in order, without its end."
  ((lambda (k) (set! seen (cons (string-cursor->index s k) seen))) s / start end))
(property string-cursor-next walks "Stepping from the start reads every character, and arrives at the end." (s k)
  (do ((k (string-cursor-start s) CALL) (found '() (cons (string-ref/cursor s k) found)))
      ((string-cursor>=? k (string-cursor-end s)) found)))
(property string-cursor-prev walks "Stepping back from the end reads every character, and arrives at the start." (s k)
  (do ((k (string-cursor-end s) CALL) (found '() (cons (string-ref/cursor s CALL) found)))
      ((string-cursor<=? k (string-cursor-start s)) found)))

(must string-cursor? other-values "What is neither a cursor nor an index is no cursor."
  (map string-cursor? '(#f "a" #\a a 1.5)) => (#f #f #f #f #f))
(must string-cursor-next index-for-index "An index is answered with an index." (string-cursor-next "😀λa" 1) => 2)
(must string-cursor-prev index-for-index "An index is answered with an index." (string-cursor-prev "😀λa" 2) => 1)
(must string-cursor-forward index-for-index "An index is answered with an index."
  (string-cursor-forward "😀λa" 1 2) => 3)
(must string-cursor-back index-for-index "An index is answered with an index." (string-cursor-back "😀λa" 3 2) => 1)
(must string-cursor-end empty-string "The two ends of an empty string are one cursor."
  (let ((none "")) (string-cursor=? (string-cursor-start none) (string-cursor-end none))) => #t)
(must string-for-each-cursor gives-cursors "The procedure gets cursors even when the bounds are indexes."
  (let ((word "a😀cd") (found '()))
    (string-for-each-cursor
      (lambda (k) (set! found (cons (list (string-cursor? k) (string-ref/cursor word k)) found))) word 1 3)
    found) => ((#t #\c) (#t #\😀)))

(strict string-cursor-next refuses-the-end "Nothing follows the end cursor."
  (let ((word "λ")) (string-cursor-next word (string-cursor-end word))) => error)
(strict string-cursor-prev refuses-the-start "Nothing comes before the start cursor."
  (let ((word "λ")) (string-cursor-prev word (string-cursor-start word))) => error)
(strict string-cursor-forward refuses-overrun "A cursor cannot move beyond the end."
  (let ((word "😀")) (string-cursor-forward word (string-cursor-start word) 2)) => error)
(strict string-cursor-back refuses-overrun "A cursor cannot move before the start."
  (let ((word "😀")) (string-cursor-back word (string-cursor-end word) 2)) => error)
(strict string-ref/cursor refuses-the-end "There is no character at the end cursor."
  (let ((word "λ")) (string-ref/cursor word (string-cursor-end word))) => error)
(strict substring/cursors refuses-mixed-bounds "Where cursors are not indexes, a range cannot have one of each."
  (let* ((word "aλc") (k (string-index->cursor word 1)))
    (if (eqv? k 1) (error "cursors are indexes") (substring/cursors word k 2))) => error)
