; The order is the implementation's choice, so only equality has expected values. The rest are laws.

(property string=? value "It holds when all the strings have the same characters." (s s2 more))
(property string-ci=? value "It holds when all the strings are equal after full case folding." (s s2 more))
; A fault of size or of character would spoil both sides of the first alike, and long-chains covers the second.
(undressed by-characters chains)

(law (string<? string>? string<=? string>=? string-ci<? string-ci>? string-ci<=? string-ci>=?) by-characters
  "The answer depends on the characters alone, not on how the strings were made." (s s2)
  (eqv? CALL (PROC (list->string (string->list s)) (list->string (string->list s2)))))
(law (string<? string>? string<=? string>=? string-ci<? string-ci>? string-ci<=? string-ci>=?) chains
  "Three strings are in order exactly when each neighbouring pair is, and then so are the outer two." (s s2 s3)
  (and (eqv? CALL (and (PROC s s2) (PROC s2 s3))) (or (not CALL) (PROC s s3))))
(law (string<? string>? string<=? string>=? string-ci<? string-ci>? string-ci<=? string-ci>=?) long-chains
  "Any number of strings are in order exactly when each neighbouring pair is." (s s2 more)
  (do ((all CALL all) (rest (list ARGS) (cdr rest)) (each #t (and each (PROC (car rest) (car (cdr rest))))))
      ((null? (cdr rest)) (eqv? all each))))

(law string<? trichotomy "Exactly one of less, equal and greater holds." (s s2)
  (+ (if CALL 1 0) (+ (if (string=? s s2) 1 0) (if (string>? s s2) 1 0))))
(law string>? converse "It is less with the arguments exchanged." (s s2) (eqv? CALL (string<? s2 s)))
(law string<=? not-greater "It holds exactly when greater does not." (s s2) (eqv? CALL (not (string>? s s2))))
(law string>=? not-less "It holds exactly when less does not." (s s2) (eqv? CALL (not (string<? s s2))))
(law string-ci<? folds-first "It orders the folded strings." (s s2)
  (eqv? CALL (string<? (string-foldcase s) (string-foldcase s2))))
(law string-ci>? folds-first "It orders the folded strings." (s s2)
  (eqv? CALL (string>? (string-foldcase s) (string-foldcase s2))))
(law string-ci<=? folds-first "It orders the folded strings." (s s2)
  (eqv? CALL (string<=? (string-foldcase s) (string-foldcase s2))))
(law string-ci>=? folds-first "It orders the folded strings." (s s2)
  (eqv? CALL (string>=? (string-foldcase s) (string-foldcase s2))))

(must string=? whole-chain "Every argument counts." (string=? "ab" "ab" "ab" "abc") => #f)
(must string-ci=? full-folding
  "Folding may change the length, makes the three sigmas one, and keeps a dotless i apart from I."
  (string-ci=? "Maß" "MASS" "mass") => #t
  (string-ci=? "ΟΣ" "οσ" "ος") => #t
  (string-ci=? "ı" "I") => #f)
(must (string<? string>? string-ci<? string-ci>?) irreflexive "No string comes before or after itself."
  (PROC "aλ" "aλ") => #f)
(must (string<=? string>=? string-ci<=? string-ci>=?) reflexive "Equal strings are in order."
  (PROC "aλ" "aλ" "aλ") => #t)
(must (string<? string>? string<=? string>=? string-ci<? string-ci>? string-ci<=? string-ci>=?) wide-third
  "A third string is compared as a second would be, also where only its high bits set it apart."
  (eqv? (PROC "a" "b" "\x161;") (and (PROC "a" "b") (PROC "b" "\x161;"))) => #t
  (eqv? (PROC "c" "b" "\x161;") (and (PROC "c" "b") (PROC "b" "\x161;"))) => #t
  (eqv? (PROC "a" "b" "\x10061;") (and (PROC "a" "b") (PROC "b" "\x10061;"))) => #t
  (eqv? (PROC "c" "b" "\x10061;") (and (PROC "c" "b") (PROC "b" "\x10061;"))) => #t)
