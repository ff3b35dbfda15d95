import { cellsIn, fault, MET, testRule } from '../engine/index.ts';
import { isForPermitting } from '../test/shared/purpose.ts';
import { affirmed, PREREQUISITE } from './shared/prerequisite.ts';

export default testRule({
  id: 'otm59/purpose',
  title: 'The adjustment serves NSR permitting, or an approved limit that was derived with it',
  ...PREREQUISITE,
  action:
    'Withdraw the request, or show that the limit was derived with OTM-59 and its use approved.',
  check: (test) => {
    if (test.limits.some(({ derivedWithOtm59 }) => derivedWithOtm59)) {
      return affirmed(
        test.flag('adjustmentApproved'),
        'the authority has not approved the use of OTM-59',
      );
    }
    if (isForPermitting(test)) return MET;
    return fault(
      'the test is not for NSR permitting, and no limit was derived with OTM-59',
      cellsIn(test.text('purpose')),
      { unfound: 'an NSR purpose, nor a limit that was derived with OTM-59' },
    );
  },
});
