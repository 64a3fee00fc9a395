(property text:quoted-literal value "It gives what the quotes hold, with each escape replaced." (quoted-source))
(property text:text-literal value "It gives what the form holds, trimmed." (text-source))
(property text:template-literal value "It gives what the form holds, trimmed, with a value in each hole."
  (template-source (lambda (expression) (string-append "{{" expression "😀}}"))))

(must text:quoted-literal escapes "The escapes are those of a tab, a line feed, a return and a backslash."
  (text:quoted-literal "\"\\\\n😀\\t\\r\\n\"") => "\\n😀\t\r\n")
(must text:text-literal no-escapes "A backslash is itself, parentheses nest, and both ends are trimmed."
  (text:text-literal "#(text  ((\\d+)\\n) {{x}}\n)") => "((\\d+)\\n) {{x}}"
  (text:text-literal "#(text)") => "")
(must text:template-literal text-form "Each hole gets the text form of its expression's value."
  (text:template-literal "#(template {{ n }} (of {{(+ n 1)}}) )" (lambda (expression) (string-length expression)))
  => "1 (of 7)")
(must text:template-literal expands-once "A value that looks like a hole stays as it is."
  (text:template-literal "#(template {{a}}{{b}})" (lambda (expression) "{{a}}")) => "{{a}}{{a}}")
