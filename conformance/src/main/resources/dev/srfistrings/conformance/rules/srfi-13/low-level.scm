; An optional part. The entries of a restart vector are free, so checks use only its length and what it finds.

(property string-parse-start+end value "It gives the rest, the start and the end, or signals a bad range."
  (list s (list loose1 loose2 'rest)) (call-with-values (lambda () CALL) list))
(property string-parse-final-start+end value "It gives the start and the end, or signals a bad range."
  (list s (list loose1 loose2)) (call-with-values (lambda () CALL) list))
(property check-substring-spec value "It signals an error exactly for a bad range." (list s loose1 loose2)
  (begin CALL 'returned))
(property substring-spec-ok? value "It holds exactly for a range of the string." (s loose1 loose2) (and CALL #t))
(property make-kmp-restart-vector value "The vector is as long as the range." (s / char=? start end)
  (vector-length CALL))
(property kmp-step first-character "From nothing matched, it matches one character or none."
  (needle (make-kmp-restart-vector needle) char 0 char=? 0))
(property kmp-step follows-a-string "After each character, it gives how much of the pattern has matched."
  (needle restart c (car states) char=? start2)
  (let ((restart (make-kmp-restart-vector needle char=? start2 end2)))
    (string-fold (lambda (c states) (if (= (car states) (vector-length restart)) states (cons CALL states))) '(0) s)))
(property string-kmp-partial-search value "It gives the negated end of the first match, or how much has matched."
  (needle (make-kmp-restart-vector needle) s 0 / char=? 0 start end))
(property string-kmp-partial-search pattern-range "The pattern may be a range of its string."
  (needle (make-kmp-restart-vector needle char=? start2 end2) s 0 char=? start2))

(must string-parse-start+end defaults "The start is 0 and the end the length, unless they are given."
  (call-with-values (lambda () (string-parse-start+end list "a😀c" '())) list) => (() 0 3)
  (call-with-values (lambda () (string-parse-start+end list "a😀c" '(1))) list) => (() 1 3))
(must (string-parse-start+end string-parse-final-start+end) signals "A bound that is no exact integer signals an error."
  (PROC list "abc" '(1.0)) => error
  (PROC list "abc" '(0 two)) => error)
(must string-parse-final-start+end surplus-signals "An argument after the end signals an error."
  (string-parse-final-start+end list "abc" '(0 1 2)) => error)
(syntax let-string-start+end)
(must let-string-start+end binds "It binds the start, the end and, if it is named, the rest, around its body."
  (let-string-start+end (from to) list "a😀c" '() (list from to)) => (0 3)
  (let-string-start+end (from to) list "a😀c" '(1) 'first (list from to)) => (1 3)
  (let-string-start+end (from to rest) list "a😀c" '(1 2 x y) (list from to rest)) => (1 2 (x y)))
(must let-string-start+end signals "A bad range signals an error, and so does a surplus with no name for the rest."
  (let-string-start+end (from to rest) list "a😀c" '(0 4) from) => error
  (let-string-start+end (from to) list "a😀c" '(0 1 2) from) => error)
(must check-substring-spec signals "A value that is no string signals an error."
  (check-substring-spec list 'abc 0 0) => error)
(must substring-spec-ok? answers-false "A wrong type or a huge bound is answered with #f, not an error."
  (list (substring-spec-ok? 'abc 0 0) (substring-spec-ok? "abc" 0 1.0) (substring-spec-ok? "abc" 0 4294967297))
  => (#f #f #f))
(must string-kmp-partial-search across-chunks "A search goes on in the next chunk, from the state that it returned."
  (let* ((restart (make-kmp-restart-vector "abab"))
         (state (string-kmp-partial-search "abab" restart "😀aaba" 0)))
    (list state (string-kmp-partial-search "abab" restart "bz" state))) => (3 -1))
(must string-kmp-partial-search own-equality "Characters are compared by the given equality."
  (string-kmp-partial-search "aAb" (make-kmp-restart-vector "aAb" char-ci=?) "xAAaB" 0 char-ci=?) => -5)
(strict kmp-step refuses-empty-pattern "The pattern may not be empty."
  (kmp-step "" (make-kmp-restart-vector "") #\a 0 char=? 0) => error)
(strict string-kmp-partial-search refuses-empty-pattern "The pattern may not be empty."
  (string-kmp-partial-search "" (make-kmp-restart-vector "") "a" 0) => error)

(property kmp-step from-a-state "From a part that has matched, it goes on or falls back."
  (needle (make-kmp-restart-vector needle) char matched char=? 0))
(property string-kmp-partial-search from-a-state "The search goes on from a part that has matched."
  (needle (make-kmp-restart-vector needle) s matched / char=? 0 start end))
(property kmp-step pattern-range "The pattern may be a range of its string."
  (needle (make-kmp-restart-vector needle char=? start2 end2) char 0 char=? start2))
