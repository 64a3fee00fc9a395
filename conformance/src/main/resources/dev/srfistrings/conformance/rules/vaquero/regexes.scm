; The page does not say whether split keeps empty fields.
(define FILLED
  (lambda (fields)
    (do ((rest fields (cdr rest)) (kept '() (if (= 0 (string-length (car rest))) kept (cons (car rest) kept))))
        ((null? rest) (reverse kept)))))

(property text:match value "It tells whether the regex matches anywhere." (s regex / flags))
(law text:split value "It gives the fields between the matches." (s regex) (FILLED CALL))
(property text:capture value "It gives the groups of each match." (s regex))
(property text:replace value "It replaces the first match, or each under the flag g." (s regex delimiter / flags))

(must text:match anywhere "It searches the whole text, minds case unless flagged i, and gives a boolean."
  (list (text:match "a Word" "Wor") (text:match "a Word" "WOR") (text:match "a Word" "WOR" "i")) => (#t #f #t))
(must text:match dot "A dot is one character, also an emoji."
  (list (text:match "a😀b" "a.b") (text:match "a😀b" "a..b")) => (#t #f))
(must text:split always-a-regex "The separator is a regex, and empty fields may be dropped."
  (text:split "a-12b-3c" "-\\d+") => ("a" "b" "c")
  (text:split ",a,,b," ",") => (one-of ("a" "b") ("" "a" "" "b" "") ("" "a" "" "b")))
(must text:split empty-regex "An empty regex splits into whole characters."
  (FILLED (text:split "a😀😁" "")) => ("a" "😀" "😁"))
(must text:capture groups-only "Each match gives a list of its groups alone, with #f for an unused one."
  (text:capture "😀=1 b=" "([^ ])=(\\d)?") => (("😀" "1") ("b" #f))
  (text:capture "ab" "(x)") => ())
(must text:replace literally "The replacement has no special characters."
  (text:replace "a😀a" "(a)" "$1\\1") => "$1\\1😀a")
(must text:replace globally "The flag g replaces every match, and without a match nothing changes."
  (list (text:replace "a😀a" "a" "b" "g") (text:replace "a😀a" "x" "b" "g")) => ("b😀b" "a😀a"))
