import type { BasicTopic } from './types.ts';

export const EVENTS: BasicTopic = {
  id: 'events',
  title: 'Events',
  entries: [
    {
      name: 'efl_event_callback_add',
      kind: 'c-macro',
      signature: 'efl_event_callback_add(obj, desc, callback, data);',
      text: [
        'Has a function called each time that an object emits an event.',
        "`desc` is the event's macro, such as `EFL_LOOP_TIMER_EVENT_TIMER_TICK`. The callback is an `Efl_Event_Cb`, and gets `data` as it is. It stays until `efl_event_callback_del`, or until the object is deleted.",
      ],
    },
    {
      name: 'efl_event_callback_del',
      kind: 'c-function',
      signature:
        'Eina_Bool efl_event_callback_del(Eo *obj, const Efl_Event_Description *desc,\n                                 Efl_Event_Cb func, const void *user_data);',
      text: ['Removes a callback. The event, the function and the data must be those that it was added with.'],
    },
    {
      name: 'efl_event_callback_array_add',
      kind: 'c-macro',
      also: ['EFL_CALLBACKS_ARRAY_DEFINE'],
      signature: 'efl_event_callback_array_add(obj, array, data);',
      text: [
        'Adds several callbacks at once, all with the same data.',
        '`EFL_CALLBACKS_ARRAY_DEFINE` writes a function that gives the array.',
      ],
      example: String.raw`static void
_on_any(void *data EINA_UNUSED, const Efl_Event *event)
{
   printf("%s\n", event->desc->name);
}

EFL_CALLBACKS_ARRAY_DEFINE(_timer_callbacks,
                           { EFL_LOOP_TIMER_EVENT_TIMER_TICK, _on_any },
                           { EFL_EVENT_DEL, _on_any })

void
watch_timer(Eo *timer)
{
   efl_event_callback_array_add(timer, _timer_callbacks(), NULL);
}`,
    },
    {
      name: 'Efl_Event_Cb',
      kind: 'c-type',
      signature: 'typedef void (*Efl_Event_Cb)(void *data, const Efl_Event *event);',
      text: ['The type of every event callback.'],
    },
    {
      name: 'Efl_Event',
      kind: 'c-type',
      signature: `typedef struct _Efl_Event {
   Efl_Object *object;
   const Efl_Event_Description *desc;
   void *info;
} Efl_Event;`,
      text: [
        'What an event callback receives: the object that emitted the event, which event it is, and its payload.',
        "`info` is the payload, whose C type each event's entry gives. An object, a string or a container arrives as the pointer that it is; a number or a struct arrives as a pointer to it. Copy what you need after the callback returns. Keep an object with `efl_ref`, or its sender may delete it, as a server does with a new client.",
      ],
    },
  ],
};

export const FUTURES: BasicTopic = {
  id: 'futures',
  title: 'Futures and errors',
  entries: [
    {
      name: 'efl_future_then',
      kind: 'c-macro',
      signature: 'efl_future_then(obj, future, .success = on_success, .error = on_error, .data = data);',
      text: [
        'Has a function called from the main loop when a future has its result, or has failed.',
        'The result is an `Eina_Value`, which stays valid during the call. What your function returns goes to the next one in the chain, so return the value itself to pass it on. If `obj` is deleted first, the future fails with `ECANCELED`.',
      ],
      example: String.raw`static Eina_Value
_on_success(Eo *obj EINA_UNUSED, void *data EINA_UNUSED, const Eina_Value value)
{
   printf("The time is up\n");
   efl_exit(0);
   return value;
}

static Eina_Value
_on_error(Eo *obj EINA_UNUSED, void *data EINA_UNUSED, Eina_Error error)
{
   fprintf(stderr, "%s\n", eina_error_msg_get(error));
   efl_exit(1);
   return eina_value_error_init(error);
}

void
exit_after(Eo *loop, double seconds)
{
   efl_future_then(loop, efl_loop_timeout(loop, seconds),
                   .success = _on_success, .error = _on_error);
}`,
    },
    {
      name: 'Eina_Error',
      kind: 'c-type',
      signature: 'typedef int Eina_Error;',
      text: [
        'Zero for success, or else a value of `errno` or an error that a library declares.',
        "It is the C type of Eolian's `error(...)`. `eina_error_msg_get` gives the message.",
      ],
    },
  ],
};

export const OWNERSHIP: BasicTopic = {
  id: 'ownership',
  title: 'Ownership',
  intro:
    'An argument stays yours, and a result stays with the object that gave it, unless it is marked `@move`. Do not free a result that is not yours, and copy it if you need it after the object changes.',
  entries: [
    {
      name: 'EFL_TRANSFER_OWNERSHIP',
      kind: 'c-macro',
      signature: 'Eina_Iterator *efl_children_iterator_new(Eo *obj) EFL_TRANSFER_OWNERSHIP;',
      text: [
        "Marks in a header what is `@move` in Eolian: the receiver becomes the value's owner.",
        'Release such a result when you are done with it, and do not release or use such an argument after the call. A container and its items are marked apart: `list<string> @move` gives you only the list, and `list<mstring @move> @move` the strings too.',
      ],
      example: String.raw`void
print_children(Eo *obj)
{
   Eina_Iterator *children = efl_children_iterator_new(obj);
   Eo *child;

   EINA_ITERATOR_FOREACH(children, child)
     printf("%s\n", efl_class_name_get(child));
   eina_iterator_free(children);
}`,
    },
    {
      name: 'Eina_Free_Cb',
      kind: 'c-type',
      signature: 'typedef void (*Eina_Free_Cb)(void *data);',
      text: [
        'A function that releases the data of a callback, once the callback is no longer needed.',
        'A parameter of a function type is three in C: your data, your function, and one of these, or `NULL`.',
      ],
    },
  ],
};
