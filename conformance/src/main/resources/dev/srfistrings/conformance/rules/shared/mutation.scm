; For SRFI 13 and 140.

(property string? value "Every string is one." (s))
(property make-string value "It repeats the character." (size char))
(law make-string length-alone "Without a character it still has the length." (size) (string-length CALL))
(property string-copy value "The copy holds the characters of the range." (s / start end))
(property string-set! value "One character changes, and no other." (m index char) (begin CALL m))
(property string-fill! value "The range is filled, and the rest stays." (m char / start end) (begin CALL m))
(property string-copy! value "The range overwrites the target from the given index." (target at s / start end)
  (begin CALL target))
(property string-copy! overlap "A string may be copied onto itself, in either direction." (m count m start end)
  (begin CALL m))
(edit-run string-copy!
  "Two strings, and copies of them, stay right through a long run of edits by this and the other mutators.")

(must string? other-values "A character, a symbol and a list are not strings."
  (map string? '(#\a a (#\a) 1)) => (#f #f #f #f))
(must string-copy ranges "It copies all, a tail or a range."
  (list (string-copy "λ calc") (string-copy "λ calc" 2) (string-copy "λ calc" 0 3)) => ("λ calc" "calc" "λ c"))
(must string-set! changes-width "A character may give way to a wider one and back."
  (let ((made (make-string 3 #\-)))
    (string-set! made 1 #\😀)
    (string-set! made 2 #\é)
    (let ((wide (string-copy made)))
      (string-set! made 1 #\+)
      (list wide made))) => ("-😀é" "-+é"))
(must string-copy! shifts "An overlapping copy reads each character before it is overwritten."
  (let ((row (string-copy "aλ😀de"))) (string-copy! row 1 row 0 4) row) => "aaλ😀d"
  (let ((row (string-copy "aλ😀de"))) (string-copy! row 0 row 1) row) => "λ😀dee")
(strict string-copy! refuses-overrun "A copy may not run off the end of the target."
  (string-copy! (string-copy "tiny") 0 "rather longer") => error)
