(property (string-upcase string-downcase string-foldcase) value "It applies Unicode's full mapping." (s))
(property string-downcase words "A sigma is final only at the end of a word." (words))
(property string-titlecase value "Each word gets title case first, and lower case after that." (words))

(must string-upcase changes-length "One character may become several, and no language's rules apply."
  (string-upcase "maß ﬁn") => "MASS FIN"
  (string-upcase "iÿ𐐨") => "IŸ𐐀")
(must string-downcase no-locale "I becomes i in every locale, and U+0130 keeps its dot."
  (string-downcase "Iİ𐐀") => "ii\x307;𐐨")
(must string-foldcase full-folding "It folds fully, and has no final sigma."
  (string-foldcase "Maß ΟΣ ς \xb5;") => "mass οσ σ \x3bc;")
(must string-titlecase title-not-upper "A word starts with title case, which is not always upper case."
  (string-titlecase "ǆungla ﬁNE ßo iS") => "ǅungla Fine Sso Is")
