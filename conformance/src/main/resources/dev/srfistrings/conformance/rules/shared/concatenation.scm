(property string-concatenate value "The strings of the list follow one another." (strings))
(property string-concatenate-reverse value "The list is reversed, and the final string follows up to its end."
  (strings / s end))
(property string-join value "The delimiter stands where the grammar says." (strings / delimiter grammar))

(must string-concatenate long-list "The list may be longer than any call's arguments."
  (string-length (string-concatenate (make-list 100000 "λ"))) => 100000)
(must string-concatenate-reverse final-string "The list is reversed but not its strings, and end cuts the final one."
  (string-concatenate-reverse '("two " "one ") "😀three??" 6) => "one two 😀three"
  (string-concatenate-reverse '()) => "")
(must string-join grammars "The delimiter is a space unless given, and goes between, after or before the strings."
  (string-join '("x" "y" "z")) => "x y z"
  (string-join '("x" "y") "") => "xy"
  (string-join '("x" "y") "→" 'strict-infix) => "x→y"
  (string-join '("x" "y") "→" 'suffix) => "x→y→"
  (string-join '("x" "y") "→" 'prefix) => "→x→y")
(must string-join empty-list "No strings give an empty result, which only suffix and prefix tell from one empty string."
  (map (lambda (grammar) (string-join '() "/" grammar)) '(infix suffix prefix)) => ("" "" "")
  (map (lambda (grammar) (string-join '("") "/" grammar)) '(infix strict-infix suffix prefix)) => ("" "" "/" "/"))
(must string-join strict-infix-signals "Joining no strings under strict-infix signals an error."
  (string-join '() "/" 'strict-infix) => error)
(strict string-join refuses-bad-arguments "An unknown grammar, or an item that is no string, is refused."
  (string-join '("a") "/" 'postfix) => error
  (string-join '("a" 1)) => error)
