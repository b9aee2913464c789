import type { BasicTopic } from './types.ts';

export const OBJECTS: BasicTopic = {
  id: 'objects',
  title: 'Objects',
  intro:
    'A method is a C function whose first argument is the object. A property is a pair of such functions, ending in `_get` and `_set`. An inherited member keeps the C name that its own class gave it: the text of a button is set with `efl_text_set`.',
  entries: [
    {
      name: 'Eo',
      kind: 'c-type',
      signature: 'typedef struct _Eo_Opaque Eo;',
      text: [
        'An object of any class. You only ever hold an `Eo *`, which is a handle and not an address.',
        "Each class's own C type is another name for `Eo`, so you need no casts, and the compiler cannot tell classes apart. A call on an object that lacks the method, or that was deleted, logs an error and does nothing.",
      ],
    },
    {
      name: 'Efl_Class',
      kind: 'c-type',
      signature: 'typedef Eo Efl_Class;',
      text: ['A class as a value. Each class has a macro that gives it, such as `EFL_LOOP_TIMER_CLASS`.'],
    },
    {
      name: 'efl_add',
      kind: 'c-macro',
      signature: 'Eo *obj = efl_add(klass, parent /* , calls on efl_added... */);',
      text: [
        'Creates an object that belongs to its parent, and gives it, or `NULL` if construction fails.',
        'The parent must not be `NULL`. It holds the only reference, and deletes the object when it is deleted itself. To delete the object sooner call `efl_del`, never `efl_unref`.',
        'Any further arguments are calls that run, in order, before construction finishes. Construction properties must be set there.',
      ],
      example: `Eo *
add_timer(Eo *parent, double seconds)
{
   return efl_add(EFL_LOOP_TIMER_CLASS, parent,
                  efl_name_set(efl_added, "reminder"),
                  efl_loop_timer_interval_set(efl_added, seconds));
}`,
    },
    {
      name: 'efl_added',
      kind: 'c-macro',
      signature: 'efl_add(klass, parent, efl_name_set(efl_added, "a name"));',
      text: ['Stands for the new object in the calls inside `efl_add` and `efl_add_ref`. It has no meaning elsewhere.'],
    },
    {
      name: 'efl_add_ref',
      kind: 'c-macro',
      also: ['efl_new'],
      signature: 'Eo *obj = efl_add_ref(klass, parent /* , calls on efl_added... */);',
      text: [
        'Creates an object like `efl_add`, and gives you a reference of your own, to release with `efl_unref`.',
        'Here the parent may be `NULL`. `efl_new(klass, ...)` is short for that.',
      ],
    },
    {
      name: 'efl_del',
      kind: 'c-function',
      signature: 'void efl_del(const Eo *obj);',
      text: [
        "Deletes an object that has a parent: takes it from the parent, and drops the parent's reference.",
        'The object stops working at once, and so do its children. Its memory is freed when no reference is left.',
      ],
    },
    {
      name: 'efl_ref',
      kind: 'c-function',
      signature: 'Eo *efl_ref(const Eo *obj);',
      text: ['Takes a reference, which keeps the handle valid until your `efl_unref`. It gives the same object.'],
    },
    {
      name: 'efl_unref',
      kind: 'c-function',
      signature: 'void efl_unref(const Eo *obj);',
      text: [
        'Releases a reference that you own. The last one frees the object.',
        'You own one from `efl_ref`, from `efl_add_ref`, and from a result that is marked `@move`.',
      ],
    },
    {
      name: 'efl_isa',
      kind: 'c-function',
      signature: 'Eina_Bool efl_isa(const Eo *obj, const Efl_Class *klass);',
      text: ['Tells whether an object is of a class, or inherits that class, interface or mixin.'],
    },
    {
      name: 'efl_part',
      kind: 'c-function',
      signature: 'Efl_Object *efl_part(const Eo *obj, const char *name);',
      text: [
        'Gives a named part of an object, such as the background of a widget, for one call.',
        'The part is gone after that call, so ask for it again each time. To keep it, make `efl_ref` the first call.',
      ],
      example: `void
paint_red(Eo *widget)
{
   efl_gfx_color_set(efl_part(widget, "background"), 255, 0, 0, 255);
}`,
    },
    {
      name: 'efl_super',
      kind: 'c-function',
      signature: 'Eo *efl_super(const Eo *obj, const Efl_Class *cur_klass);',
      text: [
        'In a method that you override, sends one call on to the inherited implementation.',
        'Give the class that you are writing, not its parent. Use the result only as the first argument of that call.',
      ],
      example: `const Efl_Class *my_clock_class_get(void);

Eo *
_my_clock_efl_object_constructor(Eo *obj, void *pd EINA_UNUSED)
{
   obj = efl_constructor(efl_super(obj, my_clock_class_get()));
   if (obj) efl_name_set(obj, "clock");
   return obj;
}`,
    },
  ],
};
