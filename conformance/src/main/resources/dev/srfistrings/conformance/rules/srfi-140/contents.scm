; SRFI 140: where its procedures stand in the spec, and the files that hold their rules.

(section "Predicates" string? istring? string-null? string-every string-any)
(section "Conversions" string->vector string->list vector->string list->string reverse-list->string string->utf8
  string->utf16 string->utf16be string->utf16le utf8->string utf16->string utf16be->string utf16le->string)
(section "Immutable string constructors" string string-tabulate string-unfold string-unfold-right)
(section "Selection" string-length string-ref substring string-take string-drop string-take-right string-drop-right
  string-pad string-pad-right string-trim string-trim-right string-trim-both)
(section "Replacement" string-replace)
(section "Comparison" string=? string<? string>? string<=? string>=? string-ci=? string-ci<? string-ci>? string-ci<=?
  string-ci>=?)
(section "Prefixes & suffixes" string-prefix-length string-suffix-length string-prefix? string-suffix?)
(section "Searching" string-index string-index-right string-skip string-skip-right string-contains
  string-contains-right)
(section "Case conversion" string-upcase string-downcase string-foldcase string-titlecase)
(section "Concatenation" string-append string-concatenate string-concatenate-reverse string-join)
(section "Fold & map & friends" string-fold string-fold-right string-map string-for-each string-map-index
  string-for-each-index string-count string-filter string-remove)
(section "Replication & splitting" string-repeat xsubstring string-split)
(section "Mutable string constructors" make-string string-copy)
(section "Procedures for mutating a string" string-set! string-fill! string-copy! string-append! string-replace!)
(section "Other string-returning procedures" symbol->string number->string read-line read-string get-output-string)

(anchor "string-equal-p" string=?)
(anchor "string-less-p" string<?)
(anchor "string-greater-p" string>?)
(anchor "string-leq-p" string<=?)
(anchor "string-geq-p" string>=?)
(anchor "string-ci-equal-p" string-ci=?)
(anchor "string-ci-less-p" string-ci<?)
(anchor "string-ci-greater-p" string-ci>?)
(anchor "string-ci-leq-p" string-ci<=?)
(anchor "string-ci-geq-p" string-ci>=?)
(anchor "" symbol->string number->string read-line read-string get-output-string)

(include shared/predicates shared/constructors shared/selection shared/affixes shared/concatenation shared/folding
  shared/replication shared/searching shared/splitting shared/text-constructors shared/codecs shared/text-comparison
  shared/text-case shared/text-mapping shared/mutation srfi-140/strings)
