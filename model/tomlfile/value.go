package tomlfile

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"allot/model"
)

// impossible is how the reader holds inf.
const impossible = model.NoLimit

// value is a decoded piece of the file that knows where it stands. Its methods
// note what is wrong with it and return something harmless, so that reading goes
// on and finds the other mistakes.
type value struct {
	raw    any // nil if the key is absent
	reader *reader
	parent *value
	key    string // in the parent table, or
	index  int    // in the parent list; else -1
}

func (v *value) present() bool { return v.raw != nil }

func (v *value) child(key string, raw any) *value { return &value{raw, v.reader, v, key, -1} }

func (v *value) item(index int, raw any) *value { return &value{raw, v.reader, v, "", index} }

func (v *value) path() []string {
	switch {
	case v.parent == nil:
		return nil
	case v.index >= 0:
		return append(v.parent.path(), strconv.Itoa(v.index))
	}
	return append(v.parent.path(), v.key)
}

// name is what a message calls the value.
func (v *value) name() string {
	switch {
	case v.index >= 0:
		return "each entry of " + strings.TrimPrefix(v.parent.name(), "each entry of ")
	case v.parent.key == "wishes" || v.parent.key == "info" || v.parent.key == "assignment":
		return excerpt(v.key) + " in " + v.parent.key
	}
	return v.key
}

func (v *value) fail(format string, args ...any) {
	v.reader.failAt(v.path(), fmt.Sprintf(format, args...))
}

func (v *value) warn(format string, args ...any) {
	v.reader.warnings.add(remark{path: v.path(), message: fmt.Sprintf(format, args...)})
}

func (v *value) failKind(want string) {
	v.fail("%s must be %s, not %s", v.name(), want, describe(v.raw))
}

func describe(raw any) string {
	switch raw := raw.(type) {
	case string:
		return "the text " + excerpt(raw)
	case []any, []map[string]any:
		return "a list"
	case map[string]any:
		return "a table"
	case time.Time:
		return "a date or a time"
	}
	return strings.ToLower(strings.TrimPrefix(fmt.Sprint(raw), "+"))
}

// text also takes a whole number, as ids often are. Decimals would lose their
// spelling: 1.10 is not 1.1.
func (v *value) text() string {
	if text, ok := v.raw.(string); ok || !v.present() {
		return text
	}
	if n, ok := asWhole(v.raw); ok {
		v.checkSpelling(strconv.FormatInt(n, 10))
		return strconv.FormatInt(n, 10)
	}
	v.failKind(`text in "quotes"`)
	return ""
}

func asWhole(raw any) (int64, bool) {
	const exactlyHeld = 1 << 53
	if f, ok := raw.(float64); ok && f == math.Trunc(f) && math.Abs(f) < exactlyHeld {
		return int64(f), true
	}
	n, ok := raw.(int64)
	return n, ok
}

func (v *value) whole() int64 {
	n, ok := asWhole(v.raw)
	if !ok && v.present() {
		v.failNumber("a whole number")
	}
	return n
}

// date also takes one in quotes, and drops the time of day.
func (v *value) date() time.Time {
	switch raw := v.raw.(type) {
	case nil:
		return time.Time{}
	case time.Time:
		if raw.Year() > 0 {
			return model.Day(raw)
		}
	case string:
		if day, err := time.Parse(time.DateOnly, raw); err == nil {
			return day
		}
	}
	v.failKind("a day such as 2027-02-01")
	return time.Time{}
}

func (v *value) flag() bool {
	flag, ok := v.raw.(bool)
	if !ok && v.present() {
		v.failKind("true or false")
	}
	return flag
}

// count reads a number of places. It gives least for one that is absent or wrong.
func (v *value) count(least int) int {
	n, ok := asWhole(v.raw)
	if ok && int64(least) <= n && n <= model.MaxPlaces {
		return int(n)
	}
	if v.present() {
		v.failNumber(fmt.Sprintf("a whole number from %d to %d", least, model.MaxPlaces))
	}
	return least
}

func (v *value) failNumber(want string) {
	if text, ok := v.raw.(string); ok {
		if n, err := model.ParseNumber(strings.Replace(text, ",", ".", 1)); err == nil {
			v.fail("%s must be a number, not the text %s; write %s without quotes", v.name(), excerpt(text), n)
			return
		}
	}
	v.failKind(want)
}

const largestWhole = int64(model.MaxNumber / model.One)

// asNumber takes a whole cost or dissatisfaction.
func asNumber(raw any) (model.Number, bool) {
	n, ok := asWhole(raw)
	return model.Number(n) * model.One, ok && 0 <= n && n <= largestWhole
}

// number reads a cost or a dissatisfaction.
func (v *value) number() model.Number {
	if n, ok := asNumber(v.raw); ok {
		return n
	}
	if f, ok := v.raw.(float64); ok && 0 <= f && f <= float64(largestWhole) {
		// The shortest decimal that gives this float is the one that was written.
		n, err := model.ParseNumber(strconv.FormatFloat(f, 'f', -1, 64))
		if err != nil {
			v.fail("%s has more than three decimals; round %v", v.name(), f)
		}
		return n
	}
	if v.present() {
		v.failNumber(fmt.Sprintf("a number from 0 to %d", largestWhole))
	}
	return 0
}

func (v *value) numbers(example string) []model.Number {
	var numbers []model.Number
	for _, item := range v.list(example) {
		numbers = append(numbers, item.number())
	}
	return numbers
}

// total reads a sum of costs or dissatisfactions. One with more digits than a
// float holds is in quotes.
func (v *value) total() model.Number {
	written := fmt.Sprint(v.raw)
	if f, ok := v.raw.(float64); ok {
		written = strconv.FormatFloat(f, 'f', -1, 64)
	}
	n, err := model.ParseNumber(written)
	if err != nil && v.present() {
		v.failKind("a number such as 12 or 2.5")
	}
	return n
}

// degree reads a dissatisfaction that may be inf.
func (v *value) degree(absent model.Number) model.Number {
	if f, ok := v.raw.(float64); ok && math.IsInf(f, 1) {
		return impossible
	}
	if !v.present() {
		return absent
	}
	return v.number()
}

func (v *value) list(example string) []*value {
	switch raw := v.raw.(type) {
	case []any:
		return itemsOf(v, raw)
	case []map[string]any:
		return itemsOf(v, raw)
	}
	if v.present() {
		v.failKind("a list such as " + example)
	}
	return nil
}

func itemsOf[T any](list *value, raw []T) []*value {
	items := make([]*value, len(raw))
	for i := range raw {
		items[i] = list.item(i, raw[i])
	}
	return items
}

// oneOrMore takes a lone value as a list of one.
func (v *value) oneOrMore() []*value {
	if raw, ok := v.raw.([]any); ok {
		return itemsOf(v, raw)
	}
	if !v.present() {
		return nil
	}
	return []*value{v}
}

func (v *value) texts() []string {
	if !v.present() {
		return nil
	}
	return each(v.oneOrMore(), (*value).text)
}

// entries reads a table whose keys are hers to choose, in the order of the keys.
func (v *value) entries(example string) []*value {
	raw, ok := v.raw.(map[string]any)
	if !ok && v.present() {
		v.failKind("a table such as " + example)
	}
	entries := make([]*value, 0, len(raw))
	for key := range raw {
		entries = append(entries, v.child(key, raw[key]))
	}
	slices.SortFunc(entries, func(a, b *value) int { return strings.Compare(a.key, b.key) })
	return slices.DeleteFunc(entries, func(entry *value) bool {
		inner, _ := entry.raw.(map[string]any)
		if len(inner) > 0 {
			entry.fail("a key with a dot needs quotes; write %s", excerpt(entry.key+"."+slices.Sorted(maps.Keys(inner))[0]))
		}
		return len(inner) > 0
	})
}
