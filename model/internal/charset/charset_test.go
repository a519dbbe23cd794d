package charset

import (
	"bytes"
	"errors"
	"testing"
)

func TestDecodeAndEncodeAgain(t *testing.T) {
	for _, c := range []struct{ data, text, name string }{
		{"", "", "UTF-8"},
		{"é\r\n\ufffd", "é\r\n\ufffd", "UTF-8"},
		{"\xef\xbb\xbfé", "é", "UTF-8"},
		{"\xff\xfea\x00\xe9\x00", "aé", "UTF-16"},
		{"\xfe\xff\x00a\xd8\x3d\xde\x42", "a🙂", "UTF-16"},
		{"a\x00;\x00\x42\x01", "a;ł", "UTF-16"},
		{"\x00a\x00;\x01\x42", "a;ł", "UTF-16"},
		{"\xff\xfe\x00\x00a\x00\x00\x00", "a", "UTF-32"},
		{"caf\xe9 \x80", "café €", "Windows-1252"},
		{"\x84Spa\xdf\x93", "„Spaß“", "Windows-1252"}, // its last two bytes are valid UTF-8
	} {
		text, enc, err := Decode([]byte(c.data))
		if err != nil || text != c.text || enc.String() != c.name || enc.Guessed() != (c.name == "Windows-1252") {
			t.Errorf("%q: got %q in %s, %v", c.data, text, enc, err)
		}
		if data, err := enc.Encode(text); err != nil || string(data) != c.data {
			t.Errorf("%q: written back as %q, %v", c.data, data, err)
		}
	}
}

func TestDamageIsNamedByLine(t *testing.T) {
	for data, line := range map[string]int{
		"Zoë\nRen\xe9e\nL\xe9a":           2, // UTF-8, continued in an old editor
		"\xef\xbb\xbfa\n\n\xe9":           3,
		"a\n\x81":                         2, // not in Windows-1252
		"\xff\xfea\x00\n\x00b":            2, // cut short
		"PK\x03\x04\x14\x00\x00\x00\x08!": 1,
	} {
		_, _, err := Decode([]byte(data))
		if damage, ok := errors.AsType[*Error](err); !ok || damage.Line != line {
			t.Errorf("%q: got %v, want line %d", data, err, line)
		}
	}
}

func TestEncodeRefusesWhatDoesNotFit(t *testing.T) {
	if data, err := windows1252.Encode("ł"); err == nil {
		t.Errorf("got %q", data)
	}
}

func FuzzNothingIsLost(f *testing.F) {
	f.Add([]byte("\xff\xfea\x00"))
	f.Add([]byte("caf\xe9"))
	f.Fuzz(func(t *testing.T, data []byte) {
		text, enc, err := Decode(data)
		if err != nil {
			return
		}
		if again, err := enc.Encode(text); err != nil || !bytes.Equal(again, data) {
			t.Errorf("%q came back as %q, %v", data, again, err)
		}
	})
}
