/* Threads that share handles, race to choose the back end and fail at once get the answers of one
 * thread alone. Built with ThreadSanitizer, this also shows that they do not race.
 *
 * It is no Check suite, since the harness would choose the back end first. */
#include "support/tour.h"

#include <pthread.h>
#include <stdio.h>
#include <string.h>

enum { THREADS = 4, SCENES = 40 };

static pthread_barrier_t start;
static scene *scenes[SCENES];

typedef struct {
    pthread_t thread;
    size_t number;
    const char *backend;
    uint64_t hashes[SCENES];
} worker;

static void *choose_and_fail(void *argument)
{
    worker *w = argument;
    double middle;
    char wanted[32];
    pthread_barrier_wait(&start);
    PROMISE(!bezier_batch_evaluate(1, 1, 1, (double[]){2, 4}, (double[]){0.5}, &middle) &&
                middle == 3,
            "a first call failed");
    w->backend = bezier_backend();
    bezier_basis(2000 + w->number, 0, &middle);
    pthread_barrier_wait(&start);
    snprintf(wanted, sizeof wanted, "degree is %zu", 2000 + w->number);
    PROMISE(strstr(bezier_last_error(), wanted), "a thread has another's error");
    return NULL;
}

static void *tour_all(void *argument)
{
    worker *w = argument;
    for (size_t i = 0; i < SCENES; i++) {
        pthread_barrier_wait(&start);
        w->hashes[i] = take_tour(scenes[i], NULL);
    }
    return NULL;
}

static void run_together(worker *workers, void *work(void *))
{
    for (size_t i = 0; i < THREADS; i++) {
        workers[i].number = i;
        PROMISE(pthread_create(&workers[i].thread, NULL, work, &workers[i]) == 0, "no thread");
    }
    for (size_t i = 0; i < THREADS; i++)
        pthread_join(workers[i].thread, NULL);
}

int main(void)
{
    worker workers[THREADS];
    pthread_barrier_init(&start, NULL, THREADS);
    run_together(workers, choose_and_fail);
    for (size_t i = 0; i < SCENES; i++)
        scenes[i] = i < 2 ? plain_scene((shape){2, 3}, i) : random_scene(ANY_EXPONENT, true);
    run_together(workers, tour_all);
    for (size_t i = 0; i < SCENES; i++) {
        uint64_t alone = take_tour(scenes[i], NULL);
        for (const worker *w = workers; w < workers + THREADS; w++)
            PROMISE(w->hashes[i] == alone && w->backend == bezier_backend(), "threads disagree");
        destroy_scene(scenes[i]);
    }
    return 0;
}
