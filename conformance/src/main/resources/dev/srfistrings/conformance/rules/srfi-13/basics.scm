(property list->string value "The result holds the characters of the list." (chars))
(property substring/shared value "The result holds the characters of the range." (s start / end))
(property string-append/shared value "The strings follow one another." (parts))
(property string-concatenate/shared value "The strings of the list follow one another." (strings))
(property string-concatenate-reverse/shared value "The list is reversed, and the final string follows up to its end."
  (strings / s end))
(property xsubstring rotates-whole "Without to, the result is as long as the string." (s from))
(property string-xcopy! value "What xsubstring gives overwrites the target." (target at s from / to start end)
  (begin CALL target))
(property string-tokenize value "The tokens are the longest runs of the set in the range."
  (blanks / token-set start end))

(must string-index three-criteria "A criterion is a character, a char-set or a predicate."
  (map (lambda (criterion) (string-index "ab😀" criterion))
       (list #\😀 (char-set #\😀 #\z) (lambda (c) (char<? #\z c)))) => (2 2 2))
(must string-contains empty-range "An empty pattern in an empty range matches there, or not at all."
  (string-contains "abc" "" 2 2) => (one-of 2 #f))
(must xsubstring rotates-by-from "With from alone it rotates left, or right if from is negative."
  (list (xsubstring "pq😀rs" 2) (xsubstring "pq😀rs" -1)) => ("😀rspq" "spq😀r"))
(must string-xcopy! fills-a-part "The target changes only where the copy lands."
  (let ((line (make-string 7 #\.))) (string-xcopy! line 1 "aλ" -1 4) line) => ".λaλaλ.")
(strict string-xcopy! refuses-bad-targets "The copy may not run off the target, nor go onto its own source."
  (string-xcopy! (make-string 2 #\.) 0 "ab" 0 3) => error
  (let ((line (string-copy "ab"))) (string-xcopy! line 0 line 1)) => error)
(must string-tokenize graphic-by-default "By default a token is a run of letters, digits, punctuation and symbols."
  (string-tokenize "  Go,\tgo: 4+4!\n") => ("Go," "go:" "4+4!"))
(must string-tokenize names-what-to-keep "The set holds the characters of the tokens, and no token is empty."
  (string-tokenize "-aλ--λ-" (char-set #\a #\λ)) => ("aλ" "λ")
  (string-tokenize "---" (char-set #\a)) => ())

(effect (string-index string-index-right string-skip string-skip-right) starts-at-its-end
  "The first character that the predicate sees is the one at that end of the range."
  (s (lambda (c) (set! seen (cons c seen)) (char=? c char)) / start end)
  (let ((asked CALL)) (or (null? asked) (car asked))))

; SRFI 14 lets char-set-adjoin! change its argument, which then is the same object with other members.
(undressed changed-char-set)
(define ADJOINING (let* ((members (char-set char)) (earlier CALL) (members (char-set-adjoin! members char2)))
                    (list earlier CALL)))
(property (string-index string-index-right string-skip string-skip-right string-count
           string-trim string-trim-right string-trim-both string-tokenize) changed-char-set
  "The answer goes by what a char-set holds now, also if it was used before." (s members) ADJOINING)
(property (string-every string-any string-filter string-delete) changed-char-set
  "The answer goes by what a char-set holds now, also if it was used before." (members s) ADJOINING)

(must string-tokenize separate-tokens "Equal tokens are not one string, unless they are immutable."
  (let ((tokens (string-tokenize (string-copy "ab ab c c"))))
    (guard (e (#t #f)) (string-set! (car tokens) 0 #\!) (string-set! (car (cdr (cdr tokens))) 0 #\!))
    (list (car (cdr tokens)) (car (reverse tokens)))) => ("ab" "c"))

(undressed punctuation-in-sets)
(define EACH-SET
  (map (lambda (members) (map (lambda (one) CALL) '("," "-" "." "^" "]" "\\" "a" "b" "d" "5" " ")))
       (list (char-set #\+ #\- #\0) (char-set #\^ #\a) (char-set #\[ #\] #\a) (char-set #\\ #\d #\s) (char-set #\.))))
(property (string-index string-index-right string-skip string-skip-right string-count
           string-trim string-trim-right string-trim-both string-tokenize) punctuation-in-sets
  "What means something in a regex is a member like any other." (one members) EACH-SET)
(property (string-every string-any string-filter string-delete) punctuation-in-sets
  "What means something in a regex is a member like any other." (members one) EACH-SET)
