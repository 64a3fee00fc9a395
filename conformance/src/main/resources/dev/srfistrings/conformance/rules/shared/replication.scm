(property string-replicate value "The range repeats without end in both directions." (s from to / start end))

(must string-replicate rotates "It rotates either way, and repeats."
  (string-replicate "pq😀rs" 1 6) => "q😀rsp"
  (string-replicate "pq😀rs" -1 4) => "spq😀r"
  (string-replicate "hλ" 0 5) => "hλhλh")
(must string-replicate relative-to-range "Position 0 is the start of the range, and negative positions wrap around."
  (string-replicate "uvwxyz" -5 1 2 5) => "xywxyw")
(must string-replicate empty-range "An empty range is allowed when from equals to."
  (string-replicate "" 7 7) => ""
  (string-replicate "abc" -2 -2 1 1) => "")
(must string-replicate far-positions "Positions far from 0 wrap like any others."
  (string-replicate "abc" 2147483645 2147483647) => "ca"
  (string-replicate "abc" -2147483648 -2147483646) => "bc")
(strict string-replicate refuses-nothing-to-copy "An empty range cannot fill a result, and from may not exceed to."
  (string-replicate "abc" 0 1 2 2) => error
  (string-replicate "abc" 2 1) => error)
