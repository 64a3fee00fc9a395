(property string-null? value "Only a string of no characters is null." (s))
(property (string-every string-any) value "The result is the predicate's deciding value over the range."
  (criterion s / start end))

(must string-null? only-empty "A blank or a NUL is still a character."
  (map string-null? '("" " " "\x0;")) => (#t #f #f))
(must string-every witness "A true result is what the predicate gave for the last character of the range."
  (string-every char->integer "ab😀c" 0 3) => 128512
  (string-every (lambda (c) (char<? c #\m)) "aza") => #f)
(must string-every empty-range "An empty range gives #t." (string-every (lambda (c) #f) "abc" 2 2) => #t)
(must string-any witness "A true result is the first true value of the predicate."
  (string-any (lambda (c) (and (char<? #\b c) c)) "aλz") => #\λ)
(must string-any empty-range "An empty range gives #f." (string-any (lambda (c) #t) "abc" 3) => #f)
