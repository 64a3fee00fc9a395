; For SRFI 130, 135 and 140.

(property string-split value "The range is cut at each delimiter, as the grammar and the limit allow."
  (s delimiter / grammar limit start end))
(property string->vector value "The vector holds the characters of the range." (s / start end))
(property substring value "The result holds the characters of the range." (s start end))

(must string-split keeps-empty-fields "There is one more field than there are delimiters."
  (string-split "😀a😀😀b😀" "😀") => ("" "a" "" "b" "")
  (string-split "one\r\ntwo\n" "\r\n") => ("one" "two\n"))
(must string-split no-overlap "Delimiters are taken from the left, and do not overlap."
  (string-split "xxxxx" "xx") => ("" "" "x"))
(must string-split empty-delimiter "An empty delimiter splits into characters, up to the limit."
  (string-split "aλ😀" "") => ("a" "λ" "😀")
  (string-split "wxyz" "" 'infix 2) => ("w" "x" "yz"))
(must string-split empty-range "An empty string or range has no fields."
  (map (lambda (grammar) (string-split "" ";" grammar)) '(infix prefix suffix)) => (() () ())
  (string-split "a;b" ";" 'infix #f 1 1) => ())
(must string-split strict-infix-signals "Splitting an empty string or range under strict-infix signals an error."
  (string-split "" ";" 'strict-infix) => error
  (string-split "a;b" ";" 'strict-infix #f 2 2) => error)
(must string-split drops-one-field "Prefix and suffix drop one empty field at most, after the limit is applied."
  (string-split ";;a;" ";" 'prefix) => ("" "a" "")
  (string-split ";a;;" ";" 'suffix) => ("" "a" "")
  (string-split ";x;y" ";" 'prefix 1) => ("x;y"))
(must string-split limit-counts-splits "The limit counts splits, and the rest is the last field."
  (string-split "a;b;c" ";" 'infix 1) => ("a" "b;c")
  (string-split "a;b;c" ";" 'infix 0) => ("a;b;c"))
(strict string-split refuses-unknown-grammar "An unknown grammar is refused." (string-split "a" ";" 'postfix) => error)
(must string-trim-both unicode-whitespace "The default criterion is Unicode's White_Space."
  (string-trim-both "\x85;\xa0;\x2003;x\x2028;\x3000;") => "x")
(must string-split across-chunks "A delimiter is found where it lies across a power of two, as the edge of a chunk would."
  (map (lambda (at) (cdr (string-split (string-pad "abc-" (+ at 4)) "abc"))) '(15 63 255 1023 4095))
  => (("-") ("-") ("-") ("-") ("-")))
(must string-split across-blocks "A delimiter is found where it lies across the edge of a long block, counted from either end."
  (map (lambda (line) (length (string-split line "abc")))
       (list (string-pad "abc-" 8195) (string-pad "abc-" 65539) (string-pad-right "-abc" 4099) (string-pad-right "-abc" 65539)))
  => (2 2 2 2))
