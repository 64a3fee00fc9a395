; SRFI 135: where its procedures stand in the spec, and the files that hold their rules.

(section "Predicates" text? textual? textual-null? textual-every textual-any)
(section "Constructors" make-text text text-tabulate text-unfold text-unfold-right)
(section "Conversion" textual->text textual->string textual->vector textual->list string->text vector->text list->text
  reverse-list->text textual->utf8 textual->utf16 textual->utf16be textual->utf16le utf8->text utf16->text
  utf16be->text utf16le->text)
(section "Selection" text-length text-ref textual-length textual-ref subtext subtextual textual-copy textual-take
  textual-drop textual-take-right textual-drop-right textual-pad textual-pad-right textual-trim textual-trim-right
  textual-trim-both)
(section "Replacement" textual-replace)
(section "Comparison" textual=? textual<? textual>? textual<=? textual>=? textual-ci=? textual-ci<? textual-ci>?
  textual-ci<=? textual-ci>=?)
(section "Prefixes & suffixes" textual-prefix-length textual-suffix-length textual-prefix? textual-suffix?)
(section "Searching" textual-index textual-index-right textual-skip textual-skip-right textual-contains
  textual-contains-right)
(section "Case conversion" textual-upcase textual-downcase textual-foldcase textual-titlecase)
(section "Concatenation" textual-append textual-concatenate textual-concatenate-reverse textual-join)
(section "Fold & map & friends" textual-fold textual-fold-right textual-map textual-for-each textual-map-index
  textual-for-each-index textual-count textual-filter textual-remove)
(section "Replication & splitting" textual-replicate textual-split)

(anchor "textual-equal-p" textual=?)
(anchor "textual-less-p" textual<?)
(anchor "textual-greater-p" textual>?)
(anchor "textual-leq-p" textual<=?)
(anchor "textual-geq-p" textual>=?)
(anchor "textual-ci-equal-p" textual-ci=?)
(anchor "textual-ci-less-p" textual-ci<?)
(anchor "textual-ci-greater-p" textual-ci>?)
(anchor "textual-ci-leq-p" textual-ci<=?)
(anchor "textual-ci-geq-p" textual-ci>=?)
(anchor "text2string" textual->string)
(anchor "text2vector" textual->vector)
(anchor "text2list" textual->list)
(anchor "text2utf8" textual->utf8)
(anchor "text2utf16" textual->utf16)
(anchor "text2utf16be" textual->utf16be)
(anchor "text2utf16le" textual->utf16le)

(include shared/predicates shared/constructors shared/selection shared/affixes shared/concatenation shared/folding
  shared/replication shared/searching shared/splitting shared/text-constructors shared/codecs shared/text-comparison
  shared/text-case shared/text-mapping srfi-135/texts)
