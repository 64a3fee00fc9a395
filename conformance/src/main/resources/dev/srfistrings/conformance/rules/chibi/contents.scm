; (chibi string): where its procedures stand on its page, and the files that hold their rules.

(page "https://synthcode.com/scheme/chibi/lib/chibi/string.html")

(section "High level" string-null? string-any string-every string-find string-find? string-find-right string-skip
  string-skip-right string-join string-split string-trim-left string-trim-right string-trim string-mismatch
  string-mismatch-right string-prefix? string-suffix? string-fold string-fold-right string-map string-for-each
  string-count string-contains make-string-searcher string-downcase-ascii string-upcase-ascii)
(section "Cursors" substring-cursor string-cursor-ref string-cursor-start string-cursor-end string-cursor-next
  string-cursor-prev string-cursor<? string-cursor>? string-cursor=? string-cursor<=? string-cursor>=?)

(may-share string-join string-split)

(include chibi/cursors chibi/strings)
