package jsonout

import (
	"encoding/json"
	"slices"
	"testing"

	"allot/model"
)

func TestEveryChangeHasTheKeysOfItsVerb(t *testing.T) {
	for _, verb := range model.Verbs() {
		c := model.Change{Do: verb, Task: "t", Unit: "u", Group: "g", Cost: 1, Dissatisfaction: 2, Note: `a "note"`}
		encoded, err := json.Marshal(ChangeOf(c))
		var got map[string]any
		if err != nil || json.Unmarshal(encoded, &got) != nil {
			t.Fatalf("%s: got %s, %v", verb, encoded, err)
		}
		lacks := func(v model.Value) bool {
			_, has := got[v.Key]
			return !has
		}
		if got["do"] != string(verb) || got["note"] != c.Note || len(got) != len(c.Values())+2 || slices.ContainsFunc(c.Values(), lacks) {
			t.Errorf("%s: got %s, want the keys of %v", verb, encoded, c.Values())
		}
	}
}

func TestAnAllowedPairHasNoKeyThatItsStructLacks(t *testing.T) {
	needed, optional := model.Allow.Keys()
	if keys := slices.Concat(needed, optional); !slices.Equal(keys, []string{"task", "unit", "dissatisfaction", "group"}) {
		t.Errorf("got %q", keys)
	}
}
