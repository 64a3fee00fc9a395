; SRFI 13: where its procedures stand in the spec, and the files that hold their rules.

(section "Predicates" string? string-null? string-every string-any)
(section "Constructors" make-string string string-tabulate)
(section "List & string conversion" string->list list->string reverse-list->string string-join)
(section "Selection" string-length string-ref string-copy substring/shared string-copy! string-take string-drop
  string-take-right string-drop-right string-pad string-pad-right string-trim string-trim-right string-trim-both)
(section "Modification" string-set! string-fill!)
(section "Comparison" string-compare string-compare-ci string= string<> string< string> string<= string>= string-ci=
  string-ci<> string-ci< string-ci> string-ci<= string-ci>= string-hash string-hash-ci)
(section "Prefixes & suffixes" string-prefix-length string-suffix-length string-prefix-length-ci
  string-suffix-length-ci string-prefix? string-suffix? string-prefix-ci? string-suffix-ci?)
(section "Searching" string-index string-index-right string-skip string-skip-right string-count string-contains
  string-contains-ci)
(section "Alphabetic case mapping" string-titlecase string-titlecase! string-upcase string-upcase! string-downcase
  string-downcase!)
(section "Reverse & append" string-reverse string-reverse! string-append string-concatenate string-concatenate/shared
  string-append/shared string-concatenate-reverse string-concatenate-reverse/shared)
(section "Fold, unfold & map" string-map string-map! string-fold string-fold-right string-unfold string-unfold-right
  string-for-each string-for-each-index)
(section "Replicate & rotate" xsubstring string-xcopy!)
(section "Miscellaneous: insertion, parsing" string-replace string-tokenize)
(section "Filtering & deleting" string-filter string-delete)
(section "Start/end optional-argument parsing & checking utilities" string-parse-start+end
  string-parse-final-start+end let-string-start+end check-substring-spec substring-spec-ok?)
(section "Knuth-Morris-Pratt searching" make-kmp-restart-vector kmp-step string-kmp-partial-search)

(may-share string-take string-drop string-take-right string-drop-right string-pad string-pad-right string-trim
  string-trim-right string-trim-both string-filter string-delete substring/shared string-append/shared
  string-concatenate/shared string-concatenate-reverse/shared)

(include shared/predicates shared/constructors shared/selection shared/affixes shared/concatenation shared/folding
  shared/replication shared/searching shared/char-unfolding shared/mutation srfi-13/basics srfi-13/comparison
  srfi-13/mapping srfi-13/low-level)
