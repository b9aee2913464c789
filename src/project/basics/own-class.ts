/** The path from a `.eo` file to a running program. Each step is a text, then a file, a command or the output. */
export interface OwnClassStep {
  text: string;
  language: 'eolian' | 'c' | 'sh' | 'text';
  code: string;
}

export const OWN_CLASS_ANCHOR = 'own-class';
/** Unless it is given a macro that Eo.h defines, `eolian_gen` marks each function with `EAPI`, which Eo.h lacks. */
export const GENERATOR_COMMAND = 'eolian_gen -e EO_API';

export const OWN_CLASS_STEPS: readonly OwnClassStep[] = [
  {
    text: 'A class is declared in a `.eo` file that is named after it. This one has a property, a method and an event, and overrides the constructor. Text between `[[` and `]]` is documentation, and that of a stable class needs `@since`. Save it as `my_counter.eo`.',
    language: 'eolian',
    code: `class My.Counter extends Efl.Object
{
   [[Adds up steps.

     @since 1.0
   ]]
   methods {
      @property step {
         [[How much each call of @.advance adds.]]
         values {
            step: int; [[The amount. It is 1 at first.]]
         }
      }
      advance {
         [[Adds one step to the total.]]
      }
   }
   events {
      total,changed: int; [[Gives the new total.]]
   }
   implements {
      Efl.Object.constructor;
   }
}`,
  },
  {
    text: 'The C file has the private data of each object, and a body for each function. It ends by including the generated code. Here it is the program too. Save it as `my_counter.c`.',
    language: 'c',
    code: String.raw`#include <stdio.h>
#include <Efl_Core.h>
#include "my_counter.eo.h"

typedef struct
{
   int step, total;
} My_Counter_Data;

static Eo *
_my_counter_efl_object_constructor(Eo *obj, My_Counter_Data *pd)
{
   pd->step = 1;
   return efl_constructor(efl_super(obj, MY_COUNTER_CLASS));
}

static void
_my_counter_step_set(Eo *obj EINA_UNUSED, My_Counter_Data *pd, int step)
{
   pd->step = step;
}

static int
_my_counter_step_get(const Eo *obj EINA_UNUSED, My_Counter_Data *pd)
{
   return pd->step;
}

static void
_my_counter_advance(Eo *obj, My_Counter_Data *pd)
{
   pd->total += pd->step;
   efl_event_callback_call(obj, MY_COUNTER_EVENT_TOTAL_CHANGED, &pd->total);
}

static void
_on_total(void *data EINA_UNUSED, const Efl_Event *event)
{
   const int *total = event->info;

   printf("Step %d, total %d\n", my_counter_step_get(event->object), *total);
}

EAPI_MAIN void
efl_main(void *data EINA_UNUSED, const Efl_Event *event)
{
   Eo *counter = efl_add(MY_COUNTER_CLASS, event->object);

   efl_event_callback_add(counter, MY_COUNTER_EVENT_TOTAL_CHANGED, _on_total, NULL);
   my_counter_advance(counter);
   my_counter_step_set(counter, 5);
   my_counter_advance(counter);
   efl_exit(0);
}
EFL_MAIN()

#include "my_counter.eo.c"`,
  },
  {
    text: '`eolian_gen`, which comes with EFL, writes `my_counter.eo.h` and `my_counter.eo.c`. With `-gchi` in place of `-gch`, it also adds to your C file an empty body for each function that has none.',
    language: 'sh',
    code: `${GENERATOR_COMMAND} -gch my_counter.eo
cc -o counter my_counter.c $(pkg-config --cflags --libs efl-core)
./counter`,
  },
  { text: 'The program prints:', language: 'text', code: 'Step 1, total 1\nStep 5, total 6' },
];
