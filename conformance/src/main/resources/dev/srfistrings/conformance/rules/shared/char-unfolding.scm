(property (string-unfold string-unfold-right) value "The base, the mapped seeds and the final string are assembled."
  (null? car cdr chars / s2 (lambda (seed) s3)))
