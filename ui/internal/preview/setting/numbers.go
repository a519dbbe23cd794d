package setting

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"allot/model"
	"allot/model/sheet"
)

var (
	currency  = regexp.MustCompile(`\p{Sc}|\b[A-Z]{3}\b|\b(?i:eur|euros?|chf|usd|gbp)\b`)
	grouped   = regexp.MustCompile(`^[1-9]\d{0,2}([,'’]\d{3})+(\.\d+)?$`)
	runOfList = regexp.MustCompile(`^[1-9]\d\d?(,[1-9]\d\d)+$`)
)

// Numbers writes a list so that it is read back as it is.
func Numbers(numbers []model.Number) string {
	items := make([]string, len(numbers))
	for i, n := range numbers {
		items[i] = n.String()
	}
	return strings.Join(items, ", ")
}

// parseSteps reads a scale, in which no comma marks thousands.
func parseSteps(list string) ([]model.Number, error) {
	if !strings.Contains(list, ";") {
		list = strings.ReplaceAll(list, ",", " ")
	}
	return parseRising(list)
}

// parseRising reads "5,10", "2,5; 4", "€150" and "1,500", which is one number.
func parseRising(list string) ([]model.Number, error) {
	var numbers []model.Number
	for _, item := range itemsOf(currency.ReplaceAllString(list, "")) {
		n, err := model.ParseNumber(item)
		if err != nil {
			return nil, err
		}
		if n > model.MaxNumber {
			return nil, fmt.Errorf("give numbers up to %s", model.MaxNumber)
		}
		numbers = append(numbers, n)
	}
	if len(numbers) == 0 && strings.Trim(list, " []") != "" {
		return nil, errors.New("give a number, or several as in 5; 10")
	}
	if !slices.IsSorted(numbers) {
		return nil, errors.New("the numbers must not fall; write decimals with a point, as in 1,2.5")
	}
	return numbers, nil
}

// itemsOf takes a comma for a mark of thousands before three digits, unless that reads as
// a list of like prices, such as 50,100. Between semicolons any other comma is a decimal one.
func itemsOf(list string) []string {
	var items []string
	for _, word := range strings.FieldsFunc(list, func(r rune) bool { return strings.ContainsRune("; []\u00a0", r) }) {
		switch word = strings.TrimSuffix(word, ","); {
		case grouped.MatchString(word) && !isRisingRun(word):
			items = append(items, strings.NewReplacer(",", "", "'", "", "’", "").Replace(word))
		case strings.Contains(list, ";"):
			items = append(items, strings.ReplaceAll(word, ",", "."))
		default:
			items = append(items, strings.FieldsFunc(word, func(r rune) bool { return r == ',' })...)
		}
	}
	return items
}

// isRisingRun tells 50,100 from 12,500, whose second part is many times its first.
func isRisingRun(word string) bool {
	const steepest = 10
	parts := strings.Split(word, ",")
	if !runOfList.MatchString(word) || !slices.IsSorted(parts[1:]) {
		return false
	}
	first, _ := strconv.Atoi(parts[0])
	second, _ := strconv.Atoi(parts[1])
	return first <= second && second <= steepest*first
}

// priced takes the currency of the first cost that is written with one.
func (s Setting) priced() Setting {
	set := s.Set
	s.Set = func(o *sheet.Options, value string) error {
		err := set(o, value)
		if err == nil && o.Currency == "" {
			o.Currency = currency.FindString(value[strings.LastIndex(value, "=")+1:])
		}
		return err
	}
	return s
}

func setCurrency(o *sheet.Options, value string) error {
	if strings.ContainsAny(value, "0123456789") {
		return errors.New("give only the sign or the name, such as € or CHF")
	}
	o.Currency = value
	return nil
}
