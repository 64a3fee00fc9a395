(property (string->utf8 string->utf16be string->utf16le) value "The bytes encode the range, with no mark."
  (s / start end))
(law string->utf16 value "The bytes are a byte-order mark, and then the range in that order." (s / start end)
  (let ((bytes CALL))
    (or (equal? bytes (bytevector-append #u8(254 255) (string->utf16be ARGS)))
        (equal? bytes (bytevector-append #u8(255 254) (string->utf16le ARGS))))))
(property utf8->string value "It decodes the range of bytes." (utf8 / start end))
(property utf16be->string value "It decodes the range of bytes as big-endian." (utf16be / start end))
(property utf16le->string value "It decodes the range of bytes as little-endian." (utf16le / start end))
(property utf16->string value "A big-endian mark at the start of the range sets the order." (marked-be / start end))
(property utf16->string little-endian "A little-endian mark at the start of the range sets the order."
  (marked-le / start end))

(undressed fresh-result own-storage)

(property utf8->string fresh-result "A later change to the bytes does not show in the result." (bytes)
  (let* ((bytes (bytevector-copy utf8)) (result CALL))
    (if (< 0 (bytevector-length bytes)) (bytevector-u8-set! bytes 0 33) #f)
    result))
(property string->utf8 own-storage "A change to the bytes does not show in the argument." (s)
  (let ((bytes CALL))
    (if (< 0 (bytevector-length bytes)) (bytevector-u8-set! bytes 0 33) #f)
    s))

(must string->utf8 four-widths "The range counts characters, each of which takes one to four bytes."
  (string->utf8 "-aé€😀-" 1 5) => #u8(97 195 169 226 130 172 240 159 152 128)
  (string->utf8 "\x0;") => #u8(0))
(must string->utf16be surrogate-pair "A character beyond U+FFFF is two units, high byte first."
  (string->utf16be "a😀") => #u8(0 97 216 61 222 0))
(must string->utf16le surrogate-pair "A character beyond U+FFFF is two units, low byte first."
  (string->utf16le "a😀") => #u8(97 0 61 216 0 222))
(must string->utf16 always-marked "Even an empty string gets a mark, of either order."
  (string->utf16 "") => (one-of #u8(254 255) #u8(255 254)))
(must utf8->string leading-mark "A leading U+FEFF is kept or dropped, and any other is kept."
  (utf8->string #u8(239 187 191 97 239 187 191)) => (one-of "\xfeff;a\xfeff;" "a\xfeff;"))
(must utf16->string one-mark "Only one mark is consumed, and it is looked for at the start of the range."
  (utf16->string #u8(254 255 254 255 0 97)) => "\xfeff;a"
  (utf16->string #u8(254 255 255 254 97 0) 2) => "a")
(must utf16->string unmarked-order "Bytes without a mark are read in the order that the encoder writes."
  (equal? (string->list (utf16->string (string->utf16 "aλ😀") 2)) '(#\a #\λ #\😀)) => #t)
(must utf16be->string keeps-mark "A mark is an ordinary character." (utf16be->string #u8(254 255 0 97)) => "\xfeff;a")
(must utf16le->string keeps-mark "A mark is an ordinary character." (utf16le->string #u8(255 254 97 0)) => "\xfeff;a")

(strict utf8->string refuses-malformed "Stray, cut-off, overlong, surrogate and too large sequences are refused."
  (utf8->string #u8(97 128)) => error
  (utf8->string #u8(226 130 172) 0 2) => error
  (utf8->string #u8(226 130 172) 1) => error
  (utf8->string #u8(192 128)) => error
  (utf8->string #u8(224 159 191)) => error
  (utf8->string #u8(237 160 128)) => error
  (utf8->string #u8(244 144 128 128)) => error)
(strict (utf16->string utf16be->string utf16le->string) refuses-malformed
  "An odd number of bytes, or a surrogate without its partner, is refused."
  (PROC #u8(0 97 0)) => error
  (PROC #u8(216 216)) => error
  (PROC #u8(220 220 97 97)) => error)
