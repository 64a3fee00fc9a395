; Vaquero's text: its entries under their Scheme identifiers, and the files that hold their rules.

(page "https://github.com/TurtleKitty/Vaquero/wiki/text")

(section "Reader" text:quoted-literal text:text-literal text:template-literal)
(section "Basics" text:type text:clone text:size)
(section "Conversion" text:to-bool text:to-symbol text:to-keyword text:to-number text:to-stream)
(section "Predicates" text? text:alphabetic? text:numeric? text:whitespace? text:uc? text:lc?)
(section "Mutation" text:set!)
(section "Selection" text:ref text:take text:drop text:trim text:ltrim text:rtrim text:lpad text:rpad text:chomp)
(section "Searching" text:index)
(section "Regexes" text:match text:split text:capture text:replace)

; The page promises a new text of clone, take, drop and replace alone.
(may-share text:ref text:trim text:ltrim text:rtrim text:lpad text:rpad text:chomp text:split)

(include vaquero/literals vaquero/messages vaquero/regexes)
