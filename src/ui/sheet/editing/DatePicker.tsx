import { type CalendarDate, parseDate } from '@internationalized/date';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Calendar, CalendarCell, CalendarGrid, Heading } from 'react-aria-components';
import { useText } from '../../shared/language';

function dayIn(text: string): CalendarDate | null {
  try {
    return parseDate(text.slice(0, 10));
  } catch {
    return null;
  }
}

/** Picks the day of `text`, and keeps any time that follows it. */
export function DatePicker({ text, onPick }: { text: string; onPick: (text: string) => void }): ReactNode {
  const t = useText();
  const day = dayIn(text);
  const time = day ? text.slice(10).replace(/^ 00:00:00$/, '') : '';
  return (
    <Calendar
      key={String(day)}
      className="calendar"
      aria-label={t('pickDate')}
      defaultFocusedValue={day}
      value={day}
      onChange={(picked) => onPick(picked.toString() + time)}
    >
      <div className="inline">
        <Button slot="previous" className="icon-button">
          <ChevronLeft aria-hidden />
        </Button>
        <Heading className="spacer" level={2} />
        <Button slot="next" className="icon-button">
          <ChevronRight aria-hidden />
        </Button>
      </div>
      <CalendarGrid>{(date) => <CalendarCell date={date} className="calendar-day" />}</CalendarGrid>
    </Calendar>
  );
}
