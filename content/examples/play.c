/* Plays an M3U playlist, and prints the title of each track.
 *
 * cc -o play play.c $(pkg-config --cflags --libs lark)
 */
#include <stdio.h>
#include <Lark.h>

static void
_on_track(void *data EINA_UNUSED, const Efl_Event *event)
{
   const Lark_Track *track = event->info;

   printf("Now playing %s\n", track->title);
}

static void
_on_finished(void *data EINA_UNUSED, const Efl_Event *event EINA_UNUSED)
{
   efl_exit(0);
}

static Lark_Playlist *
_read_playlist(const char *path)
{
   unsigned int skipped = 0;
   Lark_Playlist *list = lark_playlist_load(path, &skipped);

   if (!list) fprintf(stderr, "Cannot read %s\n", path);
   else if (skipped) fprintf(stderr, "%u lines skipped\n", skipped);
   return list;
}

static Eina_Bool
_play(Eo *loop, Lark_Playlist *list)
{
   Lark_Player *player = efl_add(LARK_PLAYER_CLASS, loop,
                                 lark_player_playlist_set(efl_added, list),
                                 lark_player_gapless_set(efl_added, EINA_TRUE));
   if (!player) return EINA_FALSE;

   efl_event_callback_add(player, LARK_PLAYER_EVENT_TRACK_CHANGED, _on_track, NULL);
   efl_event_callback_add(player, LARK_PLAYABLE_EVENT_FINISHED, _on_finished, NULL);

   lark_volume_gain_set(player, -6.0);
   Eina_Error error = lark_playable_play(player);
   if (error) fprintf(stderr, "%s\n", eina_error_msg_get(error));
   return !error;
}

EAPI_MAIN void
efl_main(void *data EINA_UNUSED, const Efl_Event *event)
{
   const Efl_Loop_Arguments *arguments = event->info;

   if (eina_array_count(arguments->argv) != 2)
     {
        fprintf(stderr, "Usage: play PLAYLIST.m3u\n");
        efl_exit(2);
        return;
     }

   Lark_Playlist *list = _read_playlist(eina_array_data_get(arguments->argv, 1));
   if (!list || !_play(event->object, list)) efl_exit(1);

   /* The player keeps a reference of its own. */
   if (list) efl_unref(list);
}
EFL_MAIN()
