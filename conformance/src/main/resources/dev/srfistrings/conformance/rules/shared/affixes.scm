(property (string-prefix-length string-suffix-length) value "It counts what the two ranges share at that end."
  (s s2 / start end start2 end2))
(property (string-prefix? string-suffix?) value "It says whether the first range stands at that end of the second."
  (s s2 / start end start2 end2))

(must string-prefix-length counts-characters "The result is a count of whole characters, not an index."
  (string-prefix-length "xxλ😀a" "λ😀b" 2) => 2
  (string-prefix-length "a😀" "a😁") => 1)
(must string-suffix-length counts-characters "The result is a count of whole characters, not an index."
  (string-suffix-length "aλ😀xx" "bλ😀" 0 3) => 2
  (string-suffix-length "éa" "©a") => 1)
(must (string-prefix? string-suffix?) affix-first "The affix is the first argument, and may be empty."
  (list (PROC "ab" "ab-ab") (PROC "ab-ab" "ab") (PROC "" "")) => (#t #f #t))
