package answers

import "container/list"

// entry is what is known about one question.
type entry struct {
	value   any
	err     error
	bytes   int
	done    float64
	final   bool
	givenUp bool // too slow to fetch ahead
}

// cache forgets the entries that were used longest ago.
type cache struct {
	budget, used int
	recent       list.List // of slot, the latest first
	slots        map[id]*list.Element
}

type slot struct {
	key id
	entry
}

const slotBytes = 512

func newCache(budget int) *cache { return &cache{budget: budget, slots: map[id]*list.Element{}} }

func (c *cache) get(key id) entry {
	element := c.slots[key]
	if element == nil {
		return entry{}
	}
	c.recent.MoveToFront(element)
	return element.Value.(slot).entry
}

// put stores an entry and makes room for it, though never at the cost of one that is needed.
func (c *cache) put(key id, e entry, needed func(id) bool) {
	if old := c.slots[key]; old != nil {
		c.remove(old)
	}
	c.slots[key] = c.recent.PushFront(slot{key, e})
	c.used += slotBytes + e.bytes
	for element := c.recent.Back(); element != nil && c.used > c.budget; {
		newer := element.Prev()
		if !needed(element.Value.(slot).key) {
			c.remove(element)
		}
		element = newer
	}
}

func (c *cache) remove(element *list.Element) {
	s := c.recent.Remove(element).(slot)
	delete(c.slots, s.key)
	c.used -= slotBytes + s.bytes
}
