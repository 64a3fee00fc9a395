(property string-repeat value "The character or string stands so many times." (piece times))
(property string-append! value "The characters and strings are added at the end." (m pieces) (begin CALL m))
(property string-replace! value "The range of the source takes the place of the range of the target."
  (target target-start target-end s / start end) (begin CALL target))
(property string-replace! onto-itself "The source may be the target." (m start end m / count) (begin CALL m))
(property symbol->string value "The result is the name that string->symbol was given." ((string->symbol s)))
(property number->string value "The result is the number in that radix." (integer / radix))
(property read-line value "It reads up to the end of the line." ((open-input-string blanks)))
(property read-string value "It reads so many characters, or those that are left." (len (open-input-string s)))
(property get-output-string value "The result is all that was written."
  ((let ((port (open-output-string))) (write-string s port) (write-string s2 port) port)))
(property xsubstring copies "With no positions it copies the string." (s))

(must istring? literal "A literal is an istring, and an istring is a string."
  (list (istring? "a") (string? "a")) => (#t #t))
(must string-set! istring-signals "Changing an istring signals an error."
  (string-set! (string #\a) 0 #\b) => error)
(must make-string no-arguments "With no arguments it gives an empty string that can grow."
  (let ((made (make-string))) (string-append! made #\a "λ😀") made) => "aλ😀")
(must string-repeat counts-repetitions "The count is of repetitions, not of characters."
  (list (string-repeat "aλ" 3) (string-repeat #\😀 2) (string-repeat "" 5)) => ("aλaλaλ" "😀😀" ""))
(must string-downcase final-sigma "A sigma that ends a word becomes either form of the small letter."
  (string-downcase "ΣΟΣ") => (one-of "σος" "σοσ"))
(must utf16be->string odd-start "The start may be odd."
  (utf16be->string #u8(9 0 97 9) 1 3) => "a")
(must utf16le->string odd-start "The start may be odd."
  (utf16le->string #u8(9 97 0 9) 1 3) => "a")
(must utf16->string odd-start "The start may be odd."
  (utf16->string #u8(9 255 254 97 0) 1) => "a")

(must string-append! itself "A string may be appended to itself."
  (let ((twice (string-copy "a😀"))) (string-append! twice twice) twice) => "a😀a😀")
(should string-append! million-characters "A million appends of one character simply work."
  (let ((grown (make-string)))
    (do ((n 0 (+ n 1))) ((= n 1000000) (list (string-length grown) (string-ref grown 765432)))
      (string-append! grown (if (= n 765432) #\😀 #\a)))) => (1000000 #\😀))
(strict string-append! fails-without-effect "A call that is refused leaves its string as it was."
  (let ((kept (string-copy "a"))) (guard (e (#t kept)) (string-append! kept "b" 1) #f)) => "a")
(must string-replace! resizes "The target grows and shrinks."
  (let ((line (string-copy "abcd"))) (string-replace! line 1 2 "λ😀λ") line) => "aλ😀λcd"
  (let ((line (string-copy "abcd"))) (string-replace! line 0 3 "xyz" 1 1) line) => "d")

(must number->string radixes "It writes large, negative and inexact numbers."
  (number->string 12345678901234567890123) => "12345678901234567890123"
  (number->string -5 2) => "-101"
  (number->string 255 16) => (one-of "ff" "FF")
  (number->string 2.5) => "2.5")
(must read-line line-ends "A line ends at LF, CR or CRLF, and the end of input comes after the last."
  (let* ((port (open-input-string "a😀\nb\r\n\rc"))
         (first (read-line port)) (second (read-line port)) (third (read-line port)) (fourth (read-line port)))
    (list first second third fourth (eof-object? (read-line port)))) => ("a😀" "b" "" "c" #t))
(must read-string counts-characters "It counts characters, and goes on where it stopped."
  (let* ((port (open-input-string "😀λab")) (first (read-string 2 port)) (second (read-string 9 port)))
    (list first second (eof-object? (read-string 1 port)))) => ("😀λ" "ab" #t))

(must number->string edges "It writes zero, and the numbers on both sides of 32 and 64 bits."
  (map number->string '(0 2147483647 2147483648 -2147483648 9223372036854775808 -9223372036854775808))
  => ("0" "2147483647" "2147483648" "-2147483648" "9223372036854775808" "-9223372036854775808")
  (number->string -2147483648 8) => "-20000000000")

(re-entry string-map "The mapper may escape, and a second return neither changes the first result nor builds on it."
  (call/cc (lambda (k) (string-map (lambda (c) (if (char=? c #\b) (k 'left) c)) "abc"))) => left
  (let* ((again #f) (first #f)
         (result (string-map (lambda (c) (call/cc (lambda (k) (set! again k) c))) "a")))
    (if first (list first result) (begin (set! first result) (again #\x)))) => ("a" "x")
  (let* ((again #f) (first #f)
         (result (string-map (lambda (c) (call/cc (lambda (k) (if (char=? c #\b) (set! again k) #f) c))) "abc")))
    (if first (list first result) (begin (set! first result) (again #\x)))) => ("abc" "axc"))
