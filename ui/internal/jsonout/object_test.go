package jsonout

import (
	"encoding/json"
	"errors"
	"slices"
	"strings"
	"testing"

	"allot/model"
)

func TestObject(t *testing.T) {
	var out strings.Builder
	o := NewObject(&out)
	o.Field("name", "<b>\x1b\u009bé\u202e!")
	List(o, "none", slices.Values([]model.Change{}), ChangeOf)
	List(o, "changes", slices.Values([]model.Change{
		{Do: model.Allow, Task: "t", Unit: "u"}, {Do: model.Raise, Unit: "u"}, {Do: model.SetMinimum, Unit: "u"}, {Do: model.Close, Unit: "u"},
	}), ChangeOf)
	if err := o.Close(); err != nil {
		t.Fatal(err)
	}
	want := `{
  "name": "<b>\u001b\u009bé\u202e!",
  "none": [],
  "changes": [
    {"do":"allow","task":"t","unit":"u","dissatisfaction":0},
    {"do":"raise","unit":"u","cost":0},
    {"do":"minimum","unit":"u","value":0},
    {"do":"close","unit":"u"}
  ]
}
`
	if out.String() != want || !json.Valid([]byte(want)) {
		t.Errorf("got %s", out.String())
	}
}

type closedPipe struct{}

var errClosed = errors.New("closed")

func (closedPipe) Write([]byte) (int, error) { return 0, errClosed }

func TestAnEndlessListStopsWithItsReader(t *testing.T) {
	o := NewObject(closedPipe{})
	List(o, "endless", func(yield func(int) bool) {
		for i := 0; yield(i); i++ {
			if i > 1_000_000 {
				t.Fatal("the list goes on")
			}
		}
	}, func(i int) int { return i })
	if err := o.Close(); !errors.Is(err, errClosed) {
		t.Errorf("got %v", err)
	}
}
