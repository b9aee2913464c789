import type { BasicTopic } from './types.ts';

export const FIRST_PROGRAM = String.raw`#include <stdio.h>
#include <Efl_Core.h>

static void
_on_tick(void *data, const Efl_Event *event)
{
   int *count = data;

   printf("Tick %d\n", ++*count);
   if (*count < 3) return;
   efl_del(event->object);
   efl_exit(0);
}

EAPI_MAIN void
efl_main(void *data EINA_UNUSED, const Efl_Event *event)
{
   static int count = 0;
   Eo *loop = event->object;
   Eo *timer = efl_add(EFL_LOOP_TIMER_CLASS, loop,
                       efl_loop_timer_interval_set(efl_added, 0.1));

   efl_event_callback_add(timer, EFL_LOOP_TIMER_EVENT_TIMER_TICK, _on_tick, &count);
}
EFL_MAIN()`;

export const COMPILE_LINE = 'cc -o ticks ticks.c $(pkg-config --cflags --libs efl-core)';

export const STARTING: BasicTopic = {
  id: 'starting',
  title: 'Starting and ending',
  entries: [
    {
      name: 'EFL_MAIN',
      kind: 'c-macro',
      also: ['efl_main', 'EAPI_MAIN'],
      signature: 'EAPI_MAIN void efl_main(void *data, const Efl_Event *event) { /* ... */ }\nEFL_MAIN()',
      text: [
        'Writes the `main` function of a program: it starts the libraries, runs the main loop and shuts them down.',
        'Put it after your `efl_main`, which the loop calls once it runs. Create your first objects there and return: the program goes on, calling your callbacks, until `efl_exit`. So what a callback needs must not be a local variable of `efl_main`.',
        'With `Efl_Net.h` included it also starts networking, and with `Efl_Ui.h` the widgets too. In `efl_main`, `event->object` is the main loop, and `event->info` points to an `Efl_Loop_Arguments`, whose `argv` is an `Eina_Array` of the words of the command line.',
      ],
    },
    {
      name: 'efl_main_loop_get',
      kind: 'c-function',
      signature: 'Eo *efl_main_loop_get(void);',
      text: [
        'Gives the main loop, which waits for input and timers and calls your callbacks one at a time.',
        'It is the usual parent of windows, timers and connections: an object finds its loop through its parents. A callback must return soon, since nothing else happens while it runs.',
      ],
    },
    {
      name: 'efl_exit',
      kind: 'c-function',
      signature: 'void efl_exit(int exit_code);',
      text: [
        'Asks the main loop to stop, so that the program ends with this exit code.',
        'It returns, and the rest of your callback still runs. The objects under the loop are deleted at the end.',
        'To end when the user closes a window, call it from a callback on `EFL_UI_WIN_EVENT_DELETE_REQUEST`.',
      ],
    },
    {
      name: 'EFL_BETA_API_SUPPORT',
      kind: 'c-macro',
      signature: '#define EFL_BETA_API_SUPPORT',
      text: [
        'Makes the headers declare the API that is marked beta, which may change in any release.',
        'Define it before the first `#include`. Protected members, which are for subclasses, need a macro of their class in the same way, such as `EFL_UI_WIDGET_PROTECTED`.',
      ],
    },
    {
      name: 'EINA_UNUSED',
      kind: 'c-macro',
      signature: 'void callback(void *data EINA_UNUSED);',
      text: ['Keeps the compiler from warning of a parameter or variable that is not used.'],
    },
  ],
};
