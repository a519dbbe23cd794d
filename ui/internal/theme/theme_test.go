package theme

import "testing"

func TestTranslateKeepsWidthsAndNames(t *testing.T) {
	const frame = "Ḡ1 ··─ Zoë 王… █ (C′)"
	if got := New(true).Translate(frame); got != "G1 --- Zoë 王~ # (C')" {
		t.Errorf("in ASCII: %q", got)
	}
	if got := New(false).Translate(frame); got != frame {
		t.Errorf("otherwise: %q", got)
	}
}
