; The calls that are weighed in a Scheme. The class Template explains the capitals.
;
; (operation NAME LIBRARIES BOUND CALLS) is held to the bound. Only SRFI 135 and 140 demand one, which is constant.

(operation length (srfi-135) constant
  (let ((s (own CHARS))) (list (list text-length s) (list textual-length s) (list textual-null? s))))
(operation length (srfi-140) constant
  (let ((s (own CHARS))) (list (list string-length s) (list string-null? s))))
(operation length (srfi-13 srfi-130) linear
  (let ((s (own CHARS))) (list (list string-length s) (list string-null? s))))

(operation ref-random (srfi-135) constant
  (let ((s (own CHARS))) (apply append (map (lambda (i) (list (list text-ref s i) (list textual-ref s i))) SCATTERED))))
(operation ref-random (srfi-140) constant
  (let ((s (own CHARS))) (map (lambda (i) (list string-ref s i)) SCATTERED)))
(operation ref-random (srfi-13 srfi-130) linear
  (let ((s (own CHARS))) (map (lambda (i) (list string-ref s i)) SCATTERED)))

(operation ref-sequential (srfi-13 srfi-130 srfi-135 srfi-140) linear
  (let ((s (own CHARS))) (map (lambda (i) (list string-ref s i)) CONSECUTIVE)))

(operation ref-mutable (srfi-140) linear
  (let ((s (string-copy CHARS))) (map (lambda (i) (list string-ref s i)) SCATTERED)))

(operation cursor-step (srfi-130) linear
  (let ((s (own CHARS)))
    (apply append (map (lambda (i)
                         (let ((cursor (string-index->cursor s i)))
                           (list (list string-cursor-next s cursor) (list string-ref/cursor s cursor))))
                       SCATTERED))))

(operation set (srfi-13 srfi-140) linear
  (let ((s (string-copy CHARS)))
    (apply append (map (lambda (i) (list (list string-set! s i #\a) (list string-set! s i WIDE))) SCATTERED))))

(operation slice (srfi-13 srfi-130 srfi-135 srfi-140) linear
  (list (list substring (own CHARS) 1 (- SIZE 1))))

(operation append (srfi-13 srfi-130 srfi-135 srfi-140) linear
  (list (list string-append (own CHARS) (own CHARS))))

; Many strings share the appends, so that each stays near its size.
(operation append-in-place (srfi-140) linear
  (let ((s CHARS)) (map (lambda (i) (list string-append! (string-copy s) WIDE)) SCATTERED)))

(operation edit-random (srfi-140) linear
  (let ((s (string-copy CHARS)))
    (apply append (map (lambda (i) (list (list string-replace! s i i "ab") (list string-replace! s i (+ i 2) "")))
                       SCATTERED))))

(operation index (srfi-13 srfi-130 srfi-135 srfi-140) linear
  (list (list string-index (own CHARS) null?)))

(operation contains (srfi-13 srfi-130 srfi-135 srfi-140) linear
  (list (list string-contains (own CHARS) (own "old mills#"))))

; SRFI 135 allows a search of O(mn).
(operation contains-adversarial (srfi-13 srfi-130 srfi-135 srfi-140) superlinear
  (list (list string-contains (own RUN) (own NEAR-RUN))))

(operation compare (srfi-13) linear
  (list (list string< (own CHARS) (own CHARS))))
(operation compare (srfi-135 srfi-140) linear
  (list (list string<? (own CHARS) (own CHARS))))

(operation hash (srfi-13) linear
  (list (list string-hash (own CHARS))))

; A slice is held against a copy, since one that shares long pieces still grows with their number.
(copy srfi-135 (list (list textual-copy (own CHARS))))
(copy srfi-140 (list (list string-copy (own CHARS))))
(copy srfi-13 (list (list string-append (own CHARS) "a")))
(copy srfi-130 (list (list string-append (own CHARS) "a")))

; (everyday NAME CALLS) is timed with a CHARS of one line.
(everyday "append three words" (list (list string-append (own "quiet") (own " ") (own "river"))))
(everyday "find a word in a line" (list (list string-contains (own CHARS) (own "tall"))))
(everyday "test a prefix" (list (list string-prefix? (own "a quiet") (own CHARS))))
(everyday "trim a line" (list (list string-trim-both (own CHARS))))
(everyday "join eight words" (list (list string-join (make-list 8 (own "river")))))
