(property (string-take string-drop string-take-right string-drop-right) value
  "So many characters are taken or dropped at that end." (s count))
(property (string-pad string-pad-right) value "The range is padded or cut to the length." (s len / char start end))
(property (string-trim string-trim-right string-trim-both) value
  "The characters that meet the criterion go from that end of the range." (blanks / criterion start end))
(property string-replace value "The range of the first string gives way to the range of the second."
  (s s2 start end / start2 end2))

(must substring wide-characters "Each index of the result is one character, whatever the widths around it."
  (let ((part (substring "é😀aλé" 1 4))) (map (lambda (k) (string-ref part k)) '(0 1 2))) => (#\😀 #\a #\λ))
(must string-take counts-characters "It keeps the first characters, whatever their width."
  (string-take "a😀λ€z" 3) => "a😀λ")
(must string-drop counts-characters "It keeps all but the first characters." (string-drop "a😀λ€z" 3) => "€z")
(must string-take-right counts-characters "It keeps the last characters."
  (string-take-right "a€λ😀z" 2) => "😀z")
(must string-drop-right counts-characters "It keeps all but the last characters."
  (string-drop-right "a€λ😀z" 2) => "a€λ")
(strict (string-take string-drop string-take-right string-drop-right) refuses-too-many
  "More characters than there are cannot be taken or dropped, however many bytes they fill."
  (PROC "😀😀" 3) => error)

(must string-pad pads-left "A short string gets spaces, or the given character, on its left."
  (string-pad "4λ" 4) => "  4λ"
  (string-pad "same" 4) => "same"
  (string-pad "abcde" 4 #\😀 1 3) => "😀😀bc")
(must string-pad truncates-left "An overlong string loses characters from its left end."
  (string-pad "abλ😀z" 3) => "λ😀z"
  (string-pad "abcdef" 2 #\. 0 4) => "cd")
(must string-pad-right pads-right "A short string gets spaces, or the given character, on its right."
  (string-pad-right "4λ" 4) => "4λ  "
  (string-pad-right "abcde" 4 #\. 3) => "de..")
(must string-pad-right truncates-right "An overlong string loses characters from its right end."
  (string-pad-right "a😀λbz" 3) => "a😀λ")

(must string-trim left-only "Without a criterion, whitespace goes from the left end alone."
  (string-trim " \t\n a b ") => "a b ")
(must string-trim-right right-only "Without a criterion, whitespace goes from the right end alone."
  (string-trim-right " a b \r\n") => " a b")
(must string-trim-both both-ends "Whitespace goes from both ends, and stays in the middle."
  (string-trim-both "\t it's λ,  here \xb;\xc;\r") => "it's λ,  here"
  (string-trim-both " \n ") => "")
(must (string-trim string-trim-right string-trim-both) keeps-separators "U+001C to U+001F are not whitespace."
  (PROC "\x1c;a\x1f;") => "\x1c;a\x1f;")

(must string-replace splices "The replacement may be longer, a part of its string, or go into an empty range."
  (string-replace "a 😀 day" "rainy" 2 3) => "a rainy day"
  (string-replace "red fox" "the grey wolf" 0 3 4 8) => "grey fox"
  (string-replace "ad" "bc" 1 1) => "abcd")
