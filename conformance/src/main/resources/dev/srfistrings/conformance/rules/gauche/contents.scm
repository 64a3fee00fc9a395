; The string utilities of Gauche's reference manual of 2002.

(page "http://fit.c2.com/files/LispPlatform/lisp/Gauche-0.6.5/doc/gauche-refe.html")

(section "String utilities" substring string-append string->list list->string string-copy string-fill! string-join
  string-scan string-split)

(may-share string-split)

(define ALL-VALUES (lambda (producer) (call-with-values producer list)))

(property substring value "It gives the range." (s start end))
(property string-append value "It gives the characters of all the strings." (parts))
(property string->list value "It lists the characters of the range." (s / start end))
(property list->string value "It gives a string of the characters." (chars))
(property string-copy value "It gives the range." (s / start end))
(property string-fill! value "It overwrites the range, and nothing else." (m char / start end) (begin CALL m))
(property string-join value "It puts the delimiter where the grammar says." (strings / delimiter grammar))
(property string-scan value "It gives what the mode asks about the first occurrence of a string."
  (s pattern / mode) (ALL-VALUES (lambda () CALL)))
(property string-scan character "It gives what the mode asks about the first occurrence of a character."
  (s char mode) (ALL-VALUES (lambda () CALL)))
(property string-split value "It gives the fields between the occurrences of the character." (s char))

(must substring by-character "Positions count characters." (substring "😀aλb" 1 3) => "aλ")
(must string-append none "No strings give the empty string." (string-append) => "")
(must string->list lone-start "A lone start runs to the end." (string->list "a😀b" 1) => (#\😀 #\b))
(must list->string any-width "The characters may be of any width." (list->string '(#\a #\λ #\😀)) => "aλ😀")
(must string-copy lone-start "A lone start runs to the end." (string-copy "😀ab" 1) => "ab")
(must string-fill! range "It fills from the start up to the end."
  (let ((word (string-copy "a😀cde"))) (string-fill! word #\λ 1 3) word) => "aλλde")
(must string-join default-delimiter "The default delimiter is one space." (string-join '("a" "b")) => "a b")
(must string-join empty-list "An empty list gives the empty string, but is an error under strict-infix."
  (list (string-join '() "/" 'prefix) (string-join '("") "/" 'suffix)) => ("" "/")
  (string-join '() "/" 'strict-infix) => error)
(must string-scan six-modes "before* cuts before the item, after* cuts after it, and both leaves it out."
  (map (lambda (mode) (ALL-VALUES (lambda () (string-scan "😀=b=" "=" mode))))
       '(index before after before* after* both))
  => ((1) ("😀") ("b=") ("😀" "=b=") ("😀=" "b=") ("😀" "b=")))
(must string-scan no-match "Without a match, each of the mode's one or two values is #f."
  (map (lambda (mode) (ALL-VALUES (lambda () (string-scan "ab" #\= mode)))) '(index before after before* after* both))
  => ((#f) (#f) (#f) (#f #f) (#f #f) (#f #f)))
(must string-scan empty-item "An empty item matches at 0." (list (string-scan "ab" "") (string-scan "" "")) => (0 0))
(must string-split empty-fields "Empty fields are kept, but an empty string may have none."
  (string-split "😀a😀😀" #\😀) => ("" "a" "" "")
  (string-split "" #\,) => (one-of ("") ()))
