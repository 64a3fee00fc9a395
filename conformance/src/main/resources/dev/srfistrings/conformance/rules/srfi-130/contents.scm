; SRFI 130: where its procedures stand in the spec, and the files that hold their rules.

(section "Cursor operations" string-cursor? string-cursor-start string-cursor-end string-cursor-next
  string-cursor-prev string-cursor-forward string-cursor-back string-cursor=? string-cursor<? string-cursor>?
  string-cursor<=? string-cursor>=? string-cursor-diff string-cursor->index string-index->cursor)
(section "Predicates" string-null? string-every string-any)
(section "Constructors" string-tabulate string-unfold string-unfold-right)
(section "Conversion" string->list/cursors string->vector/cursors reverse-list->string string-join)
(section "Selection" string-ref/cursor substring/cursors string-copy/cursors string-take string-drop string-take-right
  string-drop-right string-pad string-pad-right string-trim string-trim-right string-trim-both)
(section "Prefixes & suffixes" string-prefix-length string-suffix-length string-prefix? string-suffix?)
(section "Searching" string-index string-index-right string-skip string-skip-right string-contains
  string-contains-right)
(section "The whole string" string-reverse string-concatenate string-concatenate-reverse string-fold string-fold-right
  string-for-each-cursor string-replicate string-count string-replace string-split string-filter string-remove)

(anchor "string-cursor-eq" string-cursor=?)
(anchor "string-cursor-lt" string-cursor<?)
(anchor "string-cursor-gt" string-cursor>?)
(anchor "string-cursor-le" string-cursor<=?)
(anchor "string-cursor-ge" string-cursor>=?)

(may-share string-take string-drop string-take-right string-drop-right string-pad string-pad-right string-trim
  string-trim-right string-trim-both string-filter string-remove substring/cursors string-split)

(include shared/predicates shared/constructors shared/selection shared/affixes shared/concatenation shared/folding
  shared/replication shared/splitting shared/char-unfolding srfi-130/cursors srfi-130/searching)
