package sheet

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"

	"allot/model"
	"allot/model/tomlfile"
)

// Digest identifies the content of a sheet, as a [tomlfile.Origin] records it. It
// is empty for what is not a readable file.
func Digest(path string) string {
	// Reading a pipe would use it up.
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return ""
	}
	file, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer file.Close()
	hash := sha256.New()
	if _, err := io.Copy(hash, file); err != nil {
		return ""
	}
	return fmt.Sprintf("%x", hash.Sum(nil)[:16])
}

// remembered gives, by their flags, the options that bear on a fresh sheet.
func (o *Options) remembered() map[string]any {
	return map[string]any{
		"worksheet": &o.Worksheet, "layout": &o.Layout, "columns": &o.Columns,
		"id": &o.ID, "name": &o.Name, "keep": &o.Keep,
		"best": &o.Best, "zero": &o.Zero, "ranks": &o.Ranks, "no-wishes": &o.NoWishes, "short-lists": &o.ShortLists,
		"units-worksheet": &o.UnitsWorksheet, "unit-id": &o.UnitID, "unit-name": &o.UnitName, "unit-capacity": &o.UnitCapacity,
		"rules": &o.Rules, "weight": &o.Weight, "team": &o.Team,
		"capacity": &o.Capacity, "extra": &o.Extra, "extra-cost": &o.ExtraCost,
	}
}

// newOrigin records how a sheet was read, for a scenario in a folder. The direction
// and the zero are kept even if they were recognised, as fewer rows may not show them.
func (r *Reading) newOrigin(folder string) *tomlfile.Origin {
	o := r.given
	o.Best, o.Zero = cmp.Or(o.Best, r.Used.Best), cmp.Or(o.Zero, r.Used.Zero)
	origin := tomlfile.Origin{Sheet: r.path, Courses: o.Units, Digest: r.digest, Options: map[string]string{}}
	if r.digest == "" {
		origin.Sheet = "" // a pipe cannot be read again
	}
	for flag, field := range o.remembered() {
		if text := optionText(field); text != "" {
			origin.Options[flag] = text
		}
	}
	return origin.Moved(".", folder)
}

// completed fills in what is not given from an origin, for a scenario in a folder.
func (o Options) completed(origin *tomlfile.Origin, folder string) (Options, error) {
	for flag, field := range o.remembered() {
		if text := origin.Options[flag]; text != "" && optionText(field) == "" {
			if err := setOption(field, text); err != nil {
				return o, fmt.Errorf("in the options of [import], %s cannot be %q; mend it, or remove it", flag, text)
			}
		}
	}
	o.NoWishes = cmp.Or(o.NoWishes, "keep")
	if _, courses := origin.Paths(folder); o.Units == "" {
		o.Units = courses
	}
	return o, nil
}

// optionText is empty for an option that is not set.
func optionText(field any) string {
	switch field := field.(type) {
	case *string:
		return *field
	case *int:
		if *field != 0 {
			return strconv.Itoa(*field)
		}
	case **int:
		if *field != nil {
			return strconv.Itoa(**field)
		}
	case *[]model.Number:
		return strings.ReplaceAll(strings.Trim(fmt.Sprint(*field), "[]"), " ", ",")
	}
	return ""
}

func setOption(field any, text string) error {
	switch field := field.(type) {
	case *string:
		*field = text
	case *int:
		n, err := strconv.ParseUint(text, 10, 20)
		*field = int(n)
		return err
	case **int:
		*field = new(0)
		return setOption(*field, text)
	case *[]model.Number:
		for item := range strings.SplitSeq(text, ",") {
			n, err := model.ParseNumber(item)
			if err != nil {
				return err
			}
			*field = append(*field, n)
		}
	}
	return nil
}
