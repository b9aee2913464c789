/* Plays one file through a meter, and draws its loudness as a bar.
 *
 * cc -o meter meter.c $(pkg-config --cflags --libs lark)
 */
#include <stdio.h>
#include <stdlib.h>
#include <Lark.h>

static void
_on_measured(void *data EINA_UNUSED, const Efl_Event *event)
{
   const Lark_Fx_Level *level = event->info;
   int width = (int)((level->peak - LARK_GAIN_SILENT) / 2);

   for (int column = 0; column < 48; column++)
     putchar(column < width ? '#' : ' ');
   putchar('\r');
   fflush(stdout);
}

static void
_on_drained(void *data, const Efl_Event *event EINA_UNUSED)
{
   Lark_Io_File *file = data;

   if (lark_io_source_ended_get(file)) efl_exit(0);
}

static void
_print_artist(const Lark_Io_File *file)
{
   char *artist = lark_io_file_tag_get(file, "ARTIST");

   printf("By %s\n", artist ? artist : "an unknown artist");
   free(artist);
}

static Eina_Bool
_play(Eo *loop, const char *path)
{
   Lark_Io_File *file = efl_add(LARK_IO_FILE_CLASS, loop,
                                lark_io_file_path_set(efl_added, path));
   if (!file) return EINA_FALSE;
   _print_artist(file);

   Lark_Fx_Meter *meter = efl_add(LARK_FX_METER_CLASS, loop);
   efl_event_callback_add(meter, LARK_FX_METER_EVENT_MEASURED, _on_measured, NULL);

   Lark_Io_Speaker *speaker = efl_add(LARK_IO_SPEAKER_CLASS, loop);
   if (!speaker) return EINA_FALSE;
   efl_event_callback_add(speaker, LARK_IO_SINK_EVENT_DRAINED, _on_drained, file);

   Eina_Error error = lark_node_link(file, meter);
   if (!error) error = lark_node_link(meter, speaker);
   if (error == LARK_ERROR_BAD_FORMAT) fprintf(stderr, "The speaker cannot play this file\n");
   return !error;
}

EAPI_MAIN void
efl_main(void *data EINA_UNUSED, const Efl_Event *event)
{
   const Efl_Loop_Arguments *arguments = event->info;

   if (eina_array_count(arguments->argv) != 2)
     {
        fprintf(stderr, "Usage: meter FILE\n");
        efl_exit(2);
     }
   else if (!_play(event->object, eina_array_data_get(arguments->argv, 1)))
     efl_exit(1);
}
EFL_MAIN()
