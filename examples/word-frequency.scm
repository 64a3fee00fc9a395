;; Counts the words of UTF-8 files, or of standard input, and lists them with the commonest first.
;;
;;   ./srfi-strings run examples/word-frequency.scm README.md | head
;;
;; A word is a run of letters, in any script. Case is folded, so "Λόγος" and "ΛΌΓΟΣ" are one word.

(import (scheme base) (scheme char) (scheme file) (scheme process-context) (srfi 140))

;; Adds the words of a line to a list.
(define (add-words line words)
  (let loop ((from 0) (words words))
    (let ((start (string-index line char-alphabetic? from)))
      (if start
          (let ((end (or (string-skip line char-alphabetic? start) (string-length line))))
            (loop end (cons (string-foldcase (substring line start end)) words)))
          words))))

(define (read-words port)
  (let loop ((words '()))
    (let ((line (read-line port)))
      (if (eof-object? line)
          words
          (loop (add-words line words))))))

;; A stable merge sort.
(define (sort items before?)
  (define (merge left right)
    (let loop ((left left) (right right) (merged '()))
      (cond ((null? left) (append (reverse merged) right))
            ((null? right) (append (reverse merged) left))
            ((before? (car right) (car left)) (loop left (cdr right) (cons (car right) merged)))
            (else (loop (cdr left) right (cons (car left) merged))))))
  (let sort-first ((count (length items)) (items items))
    (case count
      ((0) '())
      ((1) (list (car items)))
      (else (let ((half (quotient count 2)))
              (merge (sort-first half items) (sort-first (- count half) (list-tail items half))))))))

;; Returns a pair (word . count) for each different word, in order of word.
(define (tally words)
  (let loop ((words (sort words string>?)) (counts '()))
    (cond ((null? words) counts)
          ((and (pair? counts) (string=? (car words) (caar counts)))
           (loop (cdr words) (cons (cons (car words) (+ 1 (cdar counts))) (cdr counts))))
          (else (loop (cdr words) (cons (cons (car words) 1) counts))))))

(define (show entry)
  (let ((digits (number->string (cdr entry))))
    (write-string (string-append (string-pad digits (max 7 (string-length digits))) " " (car entry) "\n"))))

(define files (cdr (command-line)))

(define words
  (if (null? files)
      (read-words (current-input-port))
      (apply append (map (lambda (file) (call-with-input-file file read-words)) files))))

(for-each show (sort (tally words) (lambda (a b) (> (cdr a) (cdr b)))))
