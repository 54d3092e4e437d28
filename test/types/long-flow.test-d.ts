import { defineTask, type ModalProps, setupFlow } from 'modal-machine';
import { expectTypeOf, test } from 'vitest';
import type { OutputFrom } from 'xstate';

declare function step<T>(): (props: { last?: unknown } & ModalProps<T>) => null;

const { createFlow } = setupFlow({
  steps: {
    s1: step<{ v1: number }>(),
    s2: step<{ v2: number }>(),
    s3: step<{ v3: number }>(),
    s4: step<{ v4: number }>(),
    s5: step<{ v5: number }>(),
    s6: step<{ v6: number }>(),
    s7: step<{ v7: number }>(),
    s8: step<{ v8: number }>(),
    s9: step<{ v9: number }>(),
    s10: step<{ v10: number }>(),
    s11: step<{ v11: number }>(),
    s12: step<{ v12: number }>(),
    s13: step<{ v13: number }>(),
    s14: step<{ v14: number }>(),
    s15: step<{ v15: number }>(),
    s16: step<{ v16: number }>(),
    s17: step<{ v17: number }>(),
    s18: step<{ v18: number }>(),
    s19: step<{ v19: number }>(),
    s20: step<{ v20: number }>(),
    s21: step<{ v21: number }>(),
    s22: step<{ v22: number }>(),
    s23: step<{ v23: number }>(),
    s24: step<{ v24: number }>(),
    s25: step<{ v25: number }>(),
    s26: step<{ v26: number }>(),
    s27: step<{ v27: number }>(),
    s28: step<{ v28: number }>(),
    s29: step<{ v29: number }>(),
    s30: defineTask(async (props: { first: number }) => props.first),
  },
});

test('thirty steps with skips, branches, a loop and a failure are followed to the end', () => {
  const flow = createFlow({
    id: 'long',
    // biome-ignore format: one name a line would hide the routes
    order: [
      's1', 's2', 's3', 's4', 's5', 's6', 's7', 's8', 's9', 's10', 's11', 's12', 's13', 's14', 's15',
      's16', 's17', 's18', 's19', 's20', 's21', 's22', 's23', 's24', 's25', 's26', 's27', 's28', 's29', 's30',
    ],
    layout: ({ flow, children }) => (flow.step === 's29' ? flow.answers.s28?.v28 : children),
    routes: {
      s2: { props: ({ answers }) => ({ last: answers.s1.v1 }) },
      s3: { props: ({ answers }) => ({ last: answers.s2.v2 }) },
      s4: { props: ({ answers }) => ({ last: answers.s3.v3 }) },
      s5: { props: ({ answers }) => ({ last: answers.s4.v4 }), skip: ({ answers }) => answers.s4.v4 > 0 },
      s6: { props: ({ answers }) => ({ last: answers.s5?.v5 }) },
      s7: { props: ({ answers }) => ({ last: answers.s6.v6 }) },
      s8: { props: ({ answers }) => ({ last: answers.s7.v7 }) },
      s9: { props: ({ answers }) => ({ last: answers.s8.v8 }) },
      s10: {
        props: ({ answers }) => ({ last: answers.s9.v9 }),
        next: [{ when: ({ answer }) => answer.v10 > 0, to: 's12' }, { to: 's11' }],
      },
      s11: { props: ({ answers }) => ({ last: answers.s10.v10 }) },
      s12: { props: ({ answers }) => ({ last: answers.s11?.v11 }) },
      s13: { props: ({ answers }) => ({ last: answers.s12.v12 }) },
      s14: { props: ({ answers }) => ({ last: answers.s13.v13 }) },
      s15: { props: ({ answers }) => ({ last: answers.s14.v14 }), skip: ({ answers }) => answers.s14.v14 > 0 },
      s16: { props: ({ answers }) => ({ last: answers.s15?.v15 }) },
      s17: { props: ({ answers }) => ({ last: answers.s16.v16 }) },
      s18: { props: ({ answers }) => ({ last: answers.s17.v17 }) },
      s19: { props: ({ answers }) => ({ last: answers.s18.v18 }) },
      s20: {
        props: ({ answers }) => ({ last: answers.s19.v19 }),
        next: [{ when: ({ answer }) => answer.v20 > 0, to: 's22' }, { to: 's21' }],
      },
      s21: { props: ({ answers }) => ({ last: answers.s20.v20 }) },
      s22: { props: ({ answers }) => ({ last: answers.s21?.v21 }) },
      s23: { props: ({ answers }) => ({ last: answers.s22.v22 }) },
      s24: { props: ({ answers }) => ({ last: answers.s23.v23 }) },
      s25: { props: ({ answers }) => ({ last: answers.s24.v24 }), skip: ({ answers }) => answers.s24.v24 > 0 },
      s26: { props: ({ answers }) => ({ last: answers.s25?.v25 }) },
      s27: { props: ({ answers }) => ({ last: answers.s26.v26 }) },
      s28: {
        props: ({ answers }) => ({ last: answers.s27.v27 }),
        next: [{ when: ({ answer }) => answer.v28 > 0, to: 's2' }, { to: 's29' }],
      },
      s29: { props: ({ answers }) => ({ last: answers.s28.v28 }) },
      s30: { props: ({ answers }) => ({ first: answers.s1.v1 }), onError: 's29' },
    },
  });
  type Output = OutputFrom<typeof flow>;
  type Optional = { [TName in keyof Output]-?: undefined extends Output[TName] ? TName : never }[keyof Output];
  expectTypeOf<Optional>().toEqualTypeOf<'s5' | 's11' | 's15' | 's21' | 's25'>();
});
